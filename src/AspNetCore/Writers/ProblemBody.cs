using Microsoft.AspNetCore.Mvc;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Formats;
using ResultGen.Negotiation;
using ResultGen.Problems;

namespace ResultGen.Writers;

/// <summary>A problem, of which a completed copy is sent.</summary>
internal sealed class ProblemBody : BodyHandling
{
    public override BodySchema Schema => BodySchema.OfType;

    public override BodyWriter CreateWriter(ResponseCase declared, WriterSettings settings) => new Writer(declared, settings);

    public override string[] CertainMediaTypes(ResponseCase declared, string[] produces)
    {
        // Other formats depend on the app's formatters.
        var json = Array.FindAll(declared.ContentTypes, mediaType => MediaTypes.Parse(mediaType).IsJson);
        return json.Length > 0 ? json : [MediaTypes.ProblemJson];
    }

    public override OfferSet Narrow(BodyWriter writer, FormatCatalog formats, IList<string> mediaTypes) =>
        writer.Offers!.NarrowedTo(mediaTypes);

    private sealed class Writer(ResponseCase declared, WriterSettings settings)
        : NegotiatedWriter(
            declared,
            settings.Style.Formats.OffersForProblem(PortableProblems.SentType(declared.BodyType!), declared.ContentTypes),
            settings
        )
    {
        // A problem writer chooses its own media type, which the case may have ruled out.
        private bool IsOpenToWriters => !Offers.IsDeclared || Offers.MediaTypes.Contains(MediaTypes.ProblemJson);

        public override Task WriteAsync(CaseResponse response)
        {
            if (response.ProblemIsComplete || PortableProblems.AsSent(response.Body) is not ProblemDetails given)
            {
                return base.WriteAsync(response);
            }

            // The app's writers and its hook see the response with its status and headers, and may change them.
            var httpContext = response.HttpContext;
            ResponseHead.Write(httpContext, response.StatusCode, response.Union);
            var appsWriters = Settings.Style.Problems is MinimalApiProblems ? Settings.ProblemWriters.For(httpContext) : null;
            return appsWriters is { HasAnyOfTheApps: true } && IsOpenToWriters
                ? OfferToAppFirstAsync(httpContext, given, response.Union.Caught, appsWriters)
                : CompleteAndWriteAsync(httpContext, given, response.Union.Caught);
        }

        private async Task OfferToAppFirstAsync(
            HttpContext httpContext,
            ProblemDetails given,
            Exception? caught,
            ProblemWriterChain appsWriters
        )
        {
            var problem = MinimalApiProblems.ForWriters(given, httpContext.Response.StatusCode);
            if (!await appsWriters.TryWriteCaseAsync(ProblemConventions.ContextOf(httpContext, problem, caught)))
            {
                await CompleteAndWriteAsync(httpContext, given, caught);
            }
        }

        private Task CompleteAndWriteAsync(HttpContext httpContext, ProblemDetails given, Exception? caught)
        {
            var problem = Settings.Style.Problems.CompleteCase(httpContext, given, httpContext.Response.StatusCode, caught);
            httpContext.Response.StatusCode = problem.Status!.Value;
            return StatusSpan.AllowsBody(problem.Status.Value)
                ? BrokenResponse.Guard(httpContext, Offers.Negotiate(httpContext, problem), problem, Settings.Logger)
                : Task.CompletedTask;
        }
    }
}
