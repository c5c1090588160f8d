using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.CompilerServices;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>What <c>[ProducesResponseType]</c> and <c>Produces()</c> add to an endpoint's cases.</summary>
internal static class FrameworkDeclarations
{
    public static IEnumerable<ResponseCase> BesideCases(EndpointPlan plan)
    {
        var declared = plan.Metadata.Distinct().Select(item => Read(item, plan)).OfType<ResponseCase>();
        return declared.Where(added => !Array.Exists(plan.Cases, own => Covers(own, added)));
    }

    private static bool Covers(ResponseCase own, ResponseCase added) =>
        own.Statuses == added.Statuses && (added.BodyType is null || added.BodyType == own.BodyType);

    private static ResponseCase? Read(object item, EndpointPlan plan) =>
        item switch
        {
            ResponseMetadata => null,
            IProducesResponseTypeMetadata produces => CaseOf(plan, produces.StatusCode, produces.Type, produces.ContentTypes),
            ProducesResponseTypeAttribute attribute => CaseOf(plan, attribute.StatusCode, attribute.Type, ContentTypesOf(attribute)),
            _ => null,
        };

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
