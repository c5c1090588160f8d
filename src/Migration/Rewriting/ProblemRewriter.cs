using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Rewrites responses whose body is a problem. A null means that only the wrapped result would send the same.</summary>
internal sealed class ProblemRewriter(Candidate function, AppSettings app)
{
    private static readonly string[] TextMembers = ["detail", "instance", "title", "type"];

    /// <param name="site">The response.</param>
    /// <param name="bodyType">The type of the problem, or null for the standard one.</param>
    public ReturnRewrite? Rewrite(TypedReturn site, ITypeSymbol? bodyType)
    {
        if (site.Status < 400 || !KeepsFormat(site))
        {
            return null;
        }

        var @case = new PlannedCase(site.Statuses, bodyType ?? function.Type(KnownTypes.ProblemDetails));
        return site.Response switch
        {
            { Body: { } given } => given.MayBeNull(function.Model) ? null : site.To(@case, given.ToString),
            { Helper: "ValidationProblem", Source: ResponseSource.ControllerHelper } => FromModelState(site, @case),
            { Helper: "ValidationProblem" } => FromErrors(site, @case),
            _ => FromMembers(site, @case),
        };
    }

    private static ReturnRewrite? FromModelState(TypedReturn site, PlannedCase @case)
    {
        if (site.Response.StatusArgument is not null)
        {
            return null;
        }

        var state = site.Helper.Take("modelStateDictionary")?.ToString() ?? "ModelState";
        return site.To(@case, () => $"ProblemDetailsFactory.CreateValidationProblemDetails(HttpContext, {state})");
    }

    private static string Initializer(List<WrittenValue> members) =>
        CSharpText.Initializer(members.Select(member => $"{Identifiers.Pascal(member.Name)} = {member.Value}"));

    // A problem case is always problem+json or problem+xml.
    private bool KeepsFormat(TypedReturn site)
    {
        // MVC lets [Produces] overrule that.
        if (!site.IsMinimalApi)
        {
            return !app.HasProduces(function);
        }

        // Minimal APIs send a problem that is the body of BadRequest(...) as plain JSON.
        if (site.Response.Content != ResponseContent.Problem || function.IsInController)
        {
            return false;
        }

        // They never offer XML.
        return !app.HasXml && !app.WritesProblemsItself;
    }

    private ReturnRewrite FromMembers(TypedReturn site, PlannedCase @case)
    {
        var members = site.Helper.TakeAll(TextMembers);
        return members switch
        {
            [] => site.To(@case, () => null),
            [{ Name: "detail" } detail] when !detail.Value.MayBeNull(function.Model) => site.To(@case, detail.Value.ToString),
            _ => site.To(@case, () => $"new {function.Spell(@case.Body!)}{Initializer(members)}"),
        };
    }

    private ReturnRewrite? FromErrors(TypedReturn site, PlannedCase @case)
    {
        // The constructor evaluates the errors before the initializer does the rest.
        var errors = site.Helper.Take("errors");
        if (errors is null || site.Response.Arguments[0].Value != errors)
        {
            return null;
        }

        // A null title leaves the type's own, which an initializer would erase.
        var members = site.Helper.TakeAll(TextMembers);
        if (members.Exists(member => member.Name == "title" && member.Value.MayBeNull(function.Model)))
        {
            return null;
        }

        return site.To(@case, () => $"new {function.Spell(@case.Body!)}({errors}){Initializer(members)}");
    }
}
