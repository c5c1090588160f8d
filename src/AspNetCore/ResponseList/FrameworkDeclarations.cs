using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>What <c>[ProducesResponseType]</c>, <c>Produces()</c> and API conventions add to an endpoint's cases.</summary>
internal static class FrameworkDeclarations
{
    public static List<ResponseCase> BesideCases(EndpointPlan plan)
    {
        var items = plan.Metadata.Concat(ConventionOf(plan.Action)).Distinct<object>(ReferenceEqualityComparer.Instance);
        var declared = items.Select(item => Read(item, plan)).OfType<ResponseCase>();
        var added = declared.Where(other => !Array.Exists(plan.Cases, own => Covers(own, other)));
        return [.. added.SelectMany(other => WithErrorType(other, plan))];
    }

    /// <summary>The attributes among an action's filters, which is where MVC's ApiExplorer looks for them.</summary>
    public static IEnumerable<IApiResponseMetadataProvider> AttributesOf(ActionDescriptor action)
    {
        var filters = action.FilterDescriptors?.Select(descriptor => descriptor.Filter) ?? [];
        return filters.OfType<IApiResponseMetadataProvider>().Where(attribute => attribute is not CaseAttribute);
    }

    /// <summary>As in MVC, a convention applies only to an action that has no such attribute of its own.</summary>
    public static IEnumerable<IApiResponseMetadataProvider> ConventionOf(ActionDescriptor? action)
    {
        if (PropertyOf<ApiConventionResult>(action) is not { } convention)
        {
            return [];
        }

        // An action without registration has been given its convention's default response as a filter.
        var own = AttributesOf(action!).Except(convention.ResponseMetadataProviders);
        return LeaveRoomForConvention(own) ? convention.ResponseMetadataProviders.Where(provider => provider is not CaseAttribute) : [];
    }

    public static bool LeaveRoomForConvention(IEnumerable<IApiResponseMetadataProvider> attributes) =>
        attributes.All(attribute => attribute is ProducesAttribute { Type: null });

    private static T? PropertyOf<T>(ActionDescriptor? action)
        where T : class => action?.Properties.TryGetValue(typeof(T), out var value) == true ? value as T : null;

    private static bool Covers(ResponseCase own, ResponseCase added)
    {
        if (own.Statuses != added.Statuses)
        {
            return false;
        }

        var namesFileTypes = BodyKinds.Of(own.BodyType) == BodyKind.Wrapped && added.ContentTypes.Length > own.ContentTypes.Length;
        return added.BodyType is null || (added.BodyType == own.BodyType && !namesFileTypes);
    }

    private static ResponseCase? Read(object item, EndpointPlan plan) =>
        item switch
        {
            ResponseMetadata or CaseAttribute or IApiDefaultResponseMetadataProvider => null,
            IProducesResponseTypeMetadata produces => CaseOf(plan, produces.StatusCode, produces.Type, produces.ContentTypes),
            IApiResponseMetadataProvider { Type: { } type } other => CaseOf(plan, other.StatusCode, type, ContentTypesOf(other)),
            _ => null,
        };

    /// <summary>MVC documents a client error that names no body with the action's error type. Middleware may still send it empty.</summary>
    private static ResponseCase[] WithErrorType(ResponseCase added, EndpointPlan plan)
    {
        var errorType = PropertyOf<ProducesErrorResponseTypeAttribute>(plan.Action)?.Type ?? typeof(void);
        var isBareClientError = added is { BodyType: null, Statuses.First: >= 400 and < 500 };

        // The problem that [ApiController] adds to a check-only method's own result is listed with that result.
        var isListedAlready = !plan.ReturnsUnion && errorType == typeof(ProblemDetails);
        return isBareClientError && errorType != typeof(void) && !isListedAlready
            ? [CaseOf(plan, added.Statuses.First, errorType, []), added]
            : [added];
    }

    // A union can get such a response only from its pipeline.
    private static ResponseCase CaseOf(EndpointPlan plan, int statusCode, Type? type, IEnumerable<string> contentTypes) =>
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
