using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Endpoints;
using ResultGen.Formats;

namespace ResultGen.Contract;

/// <summary>What each declaration means on the wire, which depends on who sends it: a union, the framework or the pipeline.</summary>
internal sealed class DeclaredResponses(EndpointPlan plan, ErrorBodies errors)
{
    private bool ReturnsIResult =>
        plan.Method?.ReturnType is { } type && (type == typeof(IResult) || type.GenericTypeArguments.Contains(typeof(IResult)));

    public static bool AllowsNull(ResponseCase declared) => declared.Nullable || Nullable.GetUnderlyingType(declared.BodyType!) is not null;

    public IEnumerable<PossibleResponse> All() =>
        plan.Cases.OrderBy(declared => declared.FromPipeline).Concat(FrameworkDeclarations()).SelectMany(ResponsesOf);

    private IEnumerable<PossibleResponse> ResponsesOf(ResponseCase declared)
    {
        var bodies = BodyKinds.Of(declared.BodyType) switch
        {
            BodyKind.Relayed => [PossibleBody.Opaque(plan.Host, declared.ContentTypes)],
            BodyKind.Wrapped => [WrappedBodies.Of(declared, plan.App, errors)],
            _ when declared.FromPipeline => SentByPipeline(declared),
            _ when plan.ReturnsUnion => [declared.BodyType is null ? null : Offered(declared)],
            _ when plan.Action is null || ReturnsIResult => SentByIResult(declared),
            _ => SentByMvc(declared),
        };
        var responses = bodies.Select(body => new PossibleResponse(declared.Statuses, body, declared));
        return
            declared is { FromPipeline: false, BodyType: not null }
            && !plan.ReturnsUnion
            && AllowsNull(declared)
            && EmptyForNull(declared) is { } empty
            ? responses
                .Select(response => response with { Body = response.Body is { } body ? body with { IsNullable = false } : null })
                .Append(empty)
            : responses;
    }

    private PossibleBody Offered(ResponseCase declared) =>
        PossibleBody.Offered(declared.BodyType!, plan.Host, () => plan.WriterFor(declared).Offers!) with
        {
            IsNullable = AllowsNull(declared),
        };

    private PossibleBody As(ResponseCase declared, params string[] mediaTypes) =>
        PossibleBody.As(declared.BodyType!, plan.Host, mediaTypes) with
        {
            IsNullable = AllowsNull(declared),
        };

    private PossibleBody?[] SentByPipeline(ResponseCase declared) =>
        declared switch
        {
            { BodyType: null } => [errors.OfBareStatus(declared.Statuses.First)],
            { ContentTypes.Length: > 0 } => [As(declared, declared.ContentTypes)],
            _ when declared.BodyType == plan.App.Options.Errors.Model?.BodyType => [errors.Written(declared.Statuses.First)],

            // A problem that is handed to the host may become the app's model; one that middleware writes itself does not.
            _ when BodyKinds.Of(declared.BodyType) == BodyKind.Problem =>
            [
                errors.OfProblem(declared.Statuses.First, declared.BodyType),
                As(declared, MediaTypes.ProblemJson),
            ],
            _ => [Offered(declared)],
        };

    /// <summary>A check-only method returns the framework's results, and its declarations change nothing on the wire.</summary>
    private PossibleBody?[] SentByMvc(ResponseCase declared) =>
        (BodyKinds.Of(declared.BodyType), declared.Statuses.First) switch
        {
            // Challenge() and Forbid() are not status results, so [ApiController] adds nothing to them.
            (BodyKind.None, (StatusCodes.Status401Unauthorized or StatusCodes.Status403Forbidden) and var status) =>
            [
                errors.OfStatusResult(status),
                errors.OfBareStatus(status),
            ],
            (BodyKind.None, var status) => [errors.OfStatusResult(status)],
            _ when declared.ContentTypes.Length > 0 => [As(declared, declared.ContentTypes)],
            (BodyKind.Problem, var status) => [errors.OfProblem(status, declared.BodyType!)],
            _ => [Offered(declared)],
        };

    /// <summary>An <see cref="IResult"/> negotiates nothing and has the JSON settings of minimal APIs, in a controller too.</summary>
    private PossibleBody?[] SentByIResult(ResponseCase declared)
    {
        PossibleBody Fixed(params string[] mediaTypes) => PossibleBody.As(declared.BodyType!, plan.App.MinimalApis, mediaTypes);

        return BodyKinds.Of(declared.BodyType) switch
        {
            BodyKind.None => [errors.OfBareStatus(declared.Statuses.First)],
            _ when declared.ContentTypes.Length > 0 => [Fixed(declared.ContentTypes)],

            // Results.Problem sends a problem as such, and Results.NotFound(problem) as any other value.
            BodyKind.Problem => [errors.OfProblemService(declared.Statuses.First, declared.BodyType!), Fixed(MediaTypes.Json)],
            BodyKind.Text => [Fixed(MediaTypes.PlainText, MediaTypes.Json)],
            BodyKind.Model => [Fixed(MediaTypes.Json)],
            _ => [Offered(declared)],
        };
    }

    /// <summary>The framework's results send no bytes for null, and MVC turns such a 200 into 204.</summary>
    private PossibleResponse? EmptyForNull(ResponseCase declared)
    {
        var isMvc = plan.Action is not null && !ReturnsIResult;
        if (
            isMvc
            && !plan.App.Mvc!.OutputFormatters.Any(formatter =>
                formatter is HttpNoContentOutputFormatter { TreatNullValueAsNoContent: true }
            )
        )
        {
            return null;
        }

        return isMvc && declared.Statuses == StatusSpan.Of(StatusCodes.Status200OK)
            ? new(StatusCodes.Status204NoContent, body: null)
            : new(declared.Statuses, errors.OfBareStatus(declared.Statuses.First), declared);
    }

    /// <summary>What <c>[ProducesResponseType]</c> and <c>Produces()</c> add to the cases. A union can only get them from its pipeline.</summary>
    private IEnumerable<ResponseCase> FrameworkDeclarations()
    {
        foreach (var item in plan.Metadata.Distinct())
        {
            var added = item switch
            {
                IProducesResponseTypeMetadata produces and not ResponseMetadata => CaseOf(
                    produces.StatusCode,
                    produces.Type,
                    produces.ContentTypes
                ),
                ProducesResponseTypeAttribute attribute => CaseOf(attribute.StatusCode, attribute.Type, ContentTypesOf(attribute)),
                _ => null,
            };
            if (
                added is not null
                && !Array.Exists(plan.Cases, own =>
                    own.Statuses == added.Statuses && (added.BodyType is null || added.BodyType == own.BodyType)
                )
            )
            {
                yield return added;
            }
        }
    }

    private ResponseCase CaseOf(int statusCode, Type? type, IEnumerable<string> contentTypes) =>
        new(name: "", statusCode, type == typeof(void) ? null : type)
        {
            ContentTypes = [.. contentTypes],
            FromPipeline = plan.ReturnsUnion,
        };

    private static MediaTypeCollection ContentTypesOf(IApiResponseMetadataProvider attribute)
    {
        var contentTypes = new MediaTypeCollection();
        attribute.SetContentTypes(contentTypes);
        return contentTypes;
    }
}
