using System.Web.Http.Controllers;
using System.Web.Http.Results;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Conditions;
using ResultGen.Negotiation;
using ResultGen.Offering;
using ResultGen.WebApi.Formats;
using ResultGen.WebApi.Plans;
using ResultGen.WebApi.Writers;

namespace ResultGen.WebApi.ResponseList;

/// <summary>What each of an action's declared and inferred responses looks like on the wire.</summary>
internal sealed class ActionResponses(HttpActionDescriptor action, ActionPlan plan)
{
    private static readonly Type[] ResultsWithoutBody = [typeof(OkResult), typeof(RedirectResult), typeof(RedirectToRouteResult)];

    public List<DescribedResponse> Describe()
    {
        var cases = plan.MakesOwnResponses ? plan.Cases : ConditionalCases.AsSent(plan.Cases);
        var responses = cases.OrderBy(declared => declared.FromPipeline).Select(DescribeCase).ToList();
        foreach (var error in InferredStatuses.Find(action, plan).Select(statuses => DescribeError(statuses, declared: null)))
        {
            var isListed = responses.Exists(listed => listed.Statuses == error.Statuses && listed.BodyType == error.BodyType);
            if (!isListed)
            {
                responses.Add(error);
            }
        }

        return responses;
    }

    private static DescribedResponse WithoutBody(ResponseCase declared) =>
        new(declared.Statuses, declared, bodyType: null, mediaTypes: [], isNullable: false);

    /// <summary>Content that ResultGen neither chooses nor sees.</summary>
    private static DescribedResponse Opaque(ResponseCase declared) =>
        new(declared.Statuses, declared, typeof(Stream), declared.ContentTypes.DefaultIfEmpty(MediaTypes.Any), isNullable: false);

    private DescribedResponse DescribeCase(ResponseCase declared) =>
        BodyKinds.Of(declared.BodyType) switch
        {
            BodyKind.None => DescribeBodiless(declared),
            BodyKind.Model or BodyKind.Text or BodyKind.Problem or BodyKind.Bytes or BodyKind.Stream => DescribeBody(declared),
            BodyKind.Wrapped => DescribeWrapped(declared),
            BodyKind.Relayed => Opaque(declared),
        };

    /// <summary>The pipeline gives a body to an error.</summary>
    private DescribedResponse DescribeBodiless(ResponseCase declared) =>
        declared is { FromPipeline: true, Statuses.First: >= 400 } && plan.CompletesErrors
            ? DescribeError(declared.Statuses, declared)
            : WithoutBody(declared);

    private DescribedResponse DescribeError(StatusSpan statuses, ResponseCase? declared)
    {
        var bodyType = plan.Options.Errors.Model?.BodyType ?? typeof(HttpError);
        return new(statuses, declared, bodyType, MediaTypesOf(plan.Formats.OffersForError(bodyType, body: null)), isNullable: false);
    }

    private DescribedResponse DescribeBody(ResponseCase declared)
    {
        var isNullable = declared.Nullable || Nullable.GetUnderlyingType(declared.BodyType!) is not null;
        return new(declared.Statuses, declared, declared.BodyType, MediaTypesOf(declared), isNullable, ImpliedHeaders(declared));
    }

    private ResponseHeader[] ImpliedHeaders(ResponseCase declared) =>
        plan.MakesOwnResponses ? [] : ConditionalCases.HeadersOf(declared, plan.PipelineStatuses);

    private DescribedResponse DescribeWrapped(ResponseCase declared)
    {
        var result = declared.BodyType!;
        if (ResultsWithoutBody.Contains(result))
        {
            return WithoutBody(declared);
        }

        // Each of the framework's generic results is generic in its body.
        if (!result.IsGenericType || result.Assembly != typeof(OkResult).Assembly)
        {
            return Opaque(declared);
        }

        var bodyType = result.GenericTypeArguments[0];
        var isJson = result.GetGenericTypeDefinition() == typeof(JsonResult<>);
        var mediaTypes = isJson ? [MediaTypes.Json] : FrameworksMediaTypes(bodyType);
        return new(
            declared.Statuses,
            declared,
            bodyType,
            declared.ContentTypes.Length == 0 ? mediaTypes : declared.ContentTypes,
            declared.Nullable
        );
    }

    private IEnumerable<string> MediaTypesOf(ResponseCase declared)
    {
        if (BodyKinds.IsRaw(declared.BodyType))
        {
            return RawMediaTypes.DeclaredBy(declared);
        }

        if (!plan.MakesOwnResponses && !declared.FromPipeline)
        {
            return MediaTypesOf(BodyWriters.ForCase(declared).DeclaredOffers(declared, plan.Formats)!);
        }

        return declared.ContentTypes.Length == 0 ? FrameworksMediaTypes(declared.BodyType!) : declared.ContentTypes;
    }

    /// <summary>What <c>Ok(value)</c> can send. It has no plain text for a string.</summary>
    private IEnumerable<string> FrameworksMediaTypes(Type bodyType) =>
        MediaTypesOf(plan.Formats.OffersForError(bodyType, body: null)).Where(mediaType => mediaType != MediaTypes.PlainText);

    private IEnumerable<string> MediaTypesOf(OfferSet offers) => offers.ListMediaTypes(plan.Configuration);
}
