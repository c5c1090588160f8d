using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Works out the <c>ContentTypes</c> under which a problem case is sent as the framework sent the problem.</summary>
internal sealed class ProblemMediaTypes(Candidate function, AppSettings app)
{
    private const string ProblemJson = "application/problem+json";
    private const string ProblemXml = "application/problem+xml";

    /// <summary>None for a problem's usual ones; null if no case would be sent alike.</summary>
    public string[]? For(TypedReturn site)
    {
        if (!site.IsMinimalApi)
        {
            return AsMvcSendsIt();
        }

        if (app.WritesProblemsItself || (function.IsInController && !IsCompletedAlikeByMvc()))
        {
            return null;
        }

        // As the body of BadRequest(...) it is plain JSON, which the app's hook has never seen.
        if (site.Response.Content != ResponseContent.Problem)
        {
            return app.HasProblemHook ? null : PlannedCase.JsonOnly;
        }

        return app.HasXml ? [ProblemJson] : [];
    }

    // For any other, the order of the app's formatters decides.
    private static bool IsJson(string mediaType) => mediaType.EndsWith("json", StringComparison.Ordinal) && !mediaType.Contains(';');

    // MVC offers the media types of [Produces], and after them the problem's own.
    private string[]? AsMvcSendsIt()
    {
        if (app.ProducedMediaTypes(function) is not { } produced || !produced.All(IsJson))
        {
            return null;
        }

        string[] own = app.HasXml ? [ProblemJson, ProblemXml] : [ProblemJson];
        var offered = produced.Union(own).ToArray();
        return offered.SequenceEqual(own) ? [] : offered;
    }

    private bool IsCompletedAlikeByMvc()
    {
        // The problem details service has MVC make the problem only for such a controller.
        var isMadeByMvc = function.IsUnder("ApiControllerAttribute") && !app.MapsClientErrorsItself;
        return app.SendsMinimalResultsAlike(function) && !app.HasOwnProblemFactory && (isMadeByMvc || !app.HasProblemService);
    }
}
