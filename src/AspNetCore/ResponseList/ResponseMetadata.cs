using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using ResultGen.CompilerServices;
using ResultGen.Plans;
using ResultGen.Writers;

namespace ResultGen.ResponseList;

/// <summary>
/// Turns cases into the framework's own response metadata, which every OpenAPI generator reads. MVC asks for it with
/// no services at hand, so it lists the media types that are declared or always on offer.
/// </summary>
internal sealed record ResponseMetadata(int StatusCode, Type? Type, IEnumerable<string> ContentTypes, string? Description)
    : IProducesResponseTypeMetadata
{
    public static IEnumerable<ResponseMetadata> For(ResponseCase[] cases, MethodInfo method, AppPlan app)
    {
        var produces = method.GetCustomAttribute<ProducesAttribute>() ?? method.ReflectedType?.GetCustomAttribute<ProducesAttribute>();
        var hasFixedSuccess = Array.Exists(cases, declared => declared.Statuses is { IsRange: false, First: < 300 });

        // The metadata has no ranges; one that includes 200 stands in for it when nothing else says what success is.
        // ApiExplorer keeps the last body of a status, so the action's own first case goes last.
        return cases
            .Where(declared => !declared.Statuses.IsRange || (declared.Statuses.First == StatusCodes.Status200OK && !hasFixedSuccess))
            .GroupBy(declared => declared.Statuses.First)
            .SelectMany(sameStatus => MostTellingFirst(sameStatus).Reverse())
            .Select(declared => Describe(declared, [.. produces?.ContentTypes ?? []], app));
    }

    /// <summary>The type that stands for a body in the framework's metadata.</summary>
    public static Type DescribedType(Type bodyType, AppPlan app) =>
        BodyHandling.For(bodyType).Schema switch
        {
            BodySchema.OfType or BodySchema.Text => bodyType,

            // Generators take a stream for binary content, but Microsoft's throws on one unless the app's JSON can describe it.
            BodySchema.Binary or BodySchema.Unknown => app.MinimalApis.Formats.JsonUsesReflection ? typeof(Stream) : typeof(string),
        };

    private static IEnumerable<ResponseCase> MostTellingFirst(IEnumerable<ResponseCase> sameStatus) =>
        sameStatus.OrderBy(declared => declared.FromPipeline).ThenBy(declared => declared.BodyType is null);

    private static ResponseMetadata Describe(ResponseCase declared, string[] produces, AppPlan app)
    {
        var mediaTypes = BodyHandling.For(declared.BodyType).CertainMediaTypes(declared, produces);
        var type = mediaTypes.Length == 0 ? typeof(void) : DescribedType(declared.BodyType!, app);
        return new(declared.Statuses.First, type, mediaTypes, declared.Description);
    }
}
