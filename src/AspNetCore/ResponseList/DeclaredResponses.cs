using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Conditions;
using ResultGen.Errors;
using ResultGen.Negotiation;
using ResultGen.Plans;
using ResultGen.Problems;
using ResultGen.Writers;

namespace ResultGen.ResponseList;

/// <summary>What each declaration means on the wire, which depends on who sends it: a union, the framework or the pipeline.</summary>
internal sealed class DeclaredResponses(EndpointPlan plan, ErrorBodies errors)
{
    private readonly List<ResponseCase> beside = FrameworkDeclarations.BesideCases(plan);

    /// <summary>Whether a check-only method returns MVC's results, and not those of minimal APIs.</summary>
    private bool ReturnsMvcResults => plan.Action is not null && !IsIResult(plan.Method?.ReturnType);

    public static bool AllowsNull(ResponseCase declared) => declared.Nullable || Nullable.GetUnderlyingType(declared.BodyType!) is not null;

    public List<PossibleResponse> All()
    {
        var own = plan.ReturnsUnion ? ConditionalCases.AsSent(plan.Cases) : plan.Cases;
        var ownFirst = own.OrderBy(declared => declared.FromPipeline).Union(plan.GroupCases);
        var all = ownFirst.Concat(beside).SelectMany(ResponsesOf).Select(WithImpliedHeaders).ToList();
        return [.. all, .. AssumedSuccess(all)];
    }

    /// <summary>The framework assumes 200 of a result that tells nothing, and a generated client needs a success to return.</summary>
    private static IEnumerable<PossibleResponse> AssumedSuccess(List<PossibleResponse> all)
    {
        var successes = all.FindAll(response => response.Statuses.First < 300);
        var areAllGuessed = successes.TrueForAll(response => response is { Statuses.IsRange: true, Body.IsGuess: true });
        return areAllGuessed ? successes.Select(response => response with { Statuses = StatusSpan.Of(StatusCodes.Status200OK) }) : [];
    }

    private static bool IsIResult(Type? returnType) =>
        returnType == typeof(IResult) || returnType?.GenericTypeArguments.Contains(typeof(IResult)) == true;

    private static bool IsProblem(ResponseCase declared) => BodyKinds.Of(declared.BodyType) == BodyKind.Problem;

    private static bool NamesItsBody(ResponseCase declared) =>
        declared.BodyType is not null && (declared.ContentTypes.Length > 0 || BodyKinds.Of(declared.BodyType) != BodyKind.Wrapped);

    private static PossibleBody PartOf(PossibleBody whole, IGrouping<Type, string> part) =>
        whole with
        {
            Type = part.Key,
            MediaTypes = () => whole.MediaTypes().Intersect(part, StringComparer.OrdinalIgnoreCase),
            IsItemStream = part.Key != whole.Type,
            IsNullable = whole.IsNullable && part.Key == whole.Type,
        };

    private static PossibleBody? NeverNull(PossibleBody? body) => body is null ? null : body with { IsNullable = false };

    /// <summary>A group's filter returns the union itself, whatever the endpoint returns.</summary>
    private bool IsSentAsUnion(ResponseCase declared) => plan.ReturnsUnion || plan.GroupCases.Contains(declared);

    private PossibleResponse WithImpliedHeaders(PossibleResponse response) =>
        plan.ReturnsUnion ? response with { ImpliedHeaders = ConditionalCases.HeadersOf(response.Case, plan.PipelineStatuses) } : response;

    private IEnumerable<PossibleResponse> ResponsesOf(ResponseCase declared)
    {
        if (BodyKinds.Of(declared.BodyType) == BodyKind.Wrapped)
        {
            return WrappedResults.ResponsesOf(declared, plan.Method).SelectMany(response => ResponsesOf(declared, response));
        }

        var bodies = BodiesOf(declared);
        if (EmptyForNull(declared) is not { } empty)
        {
            return bodies.Select(body => new PossibleResponse(declared.Statuses, body, declared));
        }

        return bodies.Select(body => new PossibleResponse(declared.Statuses, NeverNull(body), declared)).Append(empty);
    }

    private IEnumerable<PossibleResponse> ResponsesOf(ResponseCase declared, WrappedResponse response)
    {
        // The app may have kept the framework's attribute, to say what the result holds.
        var better = response.IsGuess ? beside.FindAll(other => other.Statuses == response.Statuses && NamesItsBody(other)) : [];
        var bodies = better.Count > 0 ? better.SelectMany(BodiesOf) : new WrappedBodies(plan, errors).Of(response);
        return bodies.Select(body => new PossibleResponse(response.Statuses, body, declared));
    }

    private PossibleBody?[] BodiesOf(ResponseCase declared)
    {
        if (declared.BodyType is not null && BodyHandling.For(declared.BodyType).Schema == BodySchema.Unknown)
        {
            return [PossibleBody.Opaque(plan.Style, declared.ContentTypes)];
        }

        if (declared.FromPipeline)
        {
            return SentByPipeline(declared);
        }

        if (IsSentAsUnion(declared))
        {
            return declared.BodyType is null ? [null] : SentByUnion(declared);
        }

        return ReturnsMvcResults ? SentByMvc(declared) : SentByIResult(declared);
    }

    private PossibleBody Offered(ResponseCase declared) =>
        PossibleBody.Offered(declared.BodyType!, plan.Style, () => plan.WriterFor(declared).Offers!) with
        {
            IsNullable = AllowsNull(declared),
        };

    private PossibleBody As(ResponseCase declared, params string[] mediaTypes) =>
        PossibleBody.As(declared.BodyType!, plan.Style, mediaTypes) with
        {
            IsNullable = AllowsNull(declared),
        };

    private PossibleBody?[] SentByUnion(ResponseCase declared)
    {
        var whole = Offered(declared);
        if (ItemStreamBodies.Of(declared) is [_, ..] parts)
        {
            return [.. parts.Select(part => PartOf(whole, part))];
        }

        // A case that catches a validation exception sends its field errors too.
        var mappings = plan.App.Options.Errors.Exceptions;
        var gainsFieldErrors = declared.BodyType == typeof(ProblemDetails) && Array.Exists(declared.Catches, mappings.MayGiveFieldErrors);
        return gainsFieldErrors ? [whole, whole with { Type = ExceptionProblems.ValidationTypeOf(plan) }] : [whole];
    }

    private PossibleBody?[] SentByPipeline(ResponseCase declared)
    {
        var statusCode = declared.Statuses.First;
        if (declared.BodyType is null)
        {
            return [errors.OfBareStatus(statusCode)];
        }

        if (declared.ContentTypes.Length > 0)
        {
            return [As(declared, declared.ContentTypes)];
        }

        if (declared.BodyType == plan.App.Options.Errors.Model?.BodyType)
        {
            return [errors.Written(statusCode)];
        }

        // A problem that is handed to the framework may become the app's model; one that middleware writes itself does not.
        return IsProblem(declared)
            ? [errors.OfProblem(statusCode, PortableProblems.DescribedType(declared.BodyType)), As(declared, MediaTypes.ProblemJson)]
            : [Offered(declared)];
    }

    /// <summary>A check-only method returns the framework's results, and its declarations change nothing on the wire.</summary>
    private PossibleBody?[] SentByMvc(ResponseCase declared)
    {
        var statusCode = declared.Statuses.First;
        if (declared.BodyType is null)
        {
            // Challenge() and Forbid() are not status results, so [ApiController] adds nothing to them.
            var mayBeBare = statusCode is StatusCodes.Status401Unauthorized or StatusCodes.Status403Forbidden;
            return mayBeBare ? [errors.OfStatusResult(statusCode), errors.OfBareStatus(statusCode)] : [errors.OfStatusResult(statusCode)];
        }

        if (declared.ContentTypes.Length > 0)
        {
            return [As(declared, declared.ContentTypes)];
        }

        return [IsProblem(declared) ? errors.OfProblem(statusCode, declared.BodyType) : Offered(declared)];
    }

    /// <summary>An <see cref="IResult"/> negotiates nothing and has the JSON settings of minimal APIs, in a controller too.</summary>
    private PossibleBody?[] SentByIResult(ResponseCase declared)
    {
        var statusCode = declared.Statuses.First;
        if (declared.BodyType is not { } bodyType)
        {
            return [errors.OfBareStatus(statusCode)];
        }

        PossibleBody Fixed(params string[] mediaTypes) => PossibleBody.As(bodyType, plan.App.MinimalApis, mediaTypes);

        if (declared.ContentTypes.Length > 0)
        {
            return [Fixed(declared.ContentTypes)];
        }

        return BodyHandling.For(bodyType).Schema switch
        {
            // Results.Problem sends a problem as such, and Results.NotFound(problem) as any other value.
            BodySchema.OfType when IsProblem(declared) => [errors.OfProblemService(statusCode, bodyType), Fixed(MediaTypes.Json)],
            BodySchema.OfType => [Fixed(MediaTypes.Json)],
            BodySchema.Text => [Fixed(MediaTypes.PlainText, MediaTypes.Json)],
            BodySchema.Binary or BodySchema.Unknown => [Offered(declared)],
        };
    }

    /// <summary>The framework's results send no bytes for null, and MVC turns such a 200 into 204.</summary>
    private PossibleResponse? EmptyForNull(ResponseCase declared)
    {
        var isFrameworksBody = !IsSentAsUnion(declared) && declared is { FromPipeline: false, BodyType: not null };
        if (!isFrameworksBody || !AllowsNull(declared))
        {
            return null;
        }

        if (ReturnsMvcResults && !plan.App.Mvc!.OutputFormatters.Any(SendsNothingForNull))
        {
            return null;
        }

        var becomesNoContent = ReturnsMvcResults && declared.Statuses == StatusSpan.Of(StatusCodes.Status200OK);
        return becomesNoContent
            ? new(StatusCodes.Status204NoContent, body: null)
            : new(declared.Statuses, errors.OfBareStatus(declared.Statuses.First), declared);
    }

    private static bool SendsNothingForNull(IOutputFormatter formatter) =>
        formatter is HttpNoContentOutputFormatter { TreatNullValueAsNoContent: true };
}
