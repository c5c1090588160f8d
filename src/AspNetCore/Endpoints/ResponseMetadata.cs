using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Formats;

namespace ResultGen.Endpoints;

/// <summary>
/// Turns cases into the framework's own response metadata, which every OpenAPI generator reads. MVC asks for it with
/// no services at hand, so it lists the media types that are declared or always on offer.
/// </summary>
internal sealed record ResponseMetadata(int StatusCode, Type? Type, IEnumerable<string> ContentTypes, string? Description)
    : IProducesResponseTypeMetadata
{
    public static IEnumerable<ResponseMetadata> Of(ResponseCase[] cases, MethodInfo method, ResultGenApp app)
    {
        var produces = method.GetCustomAttribute<ProducesAttribute>() ?? method.ReflectedType?.GetCustomAttribute<ProducesAttribute>();
        var hasFixedSuccess = Array.Exists(cases, declared => declared.Statuses is { IsRange: false, First: < 300 });

        // The metadata has no ranges; one that includes 200 stands in for it when nothing else says what success is.
        // ApiExplorer keeps the last body of a status, so the action's own first case goes last.
        return cases
            .Where(declared => !declared.Statuses.IsRange || (declared.Statuses.First == StatusCodes.Status200OK && !hasFixedSuccess))
            .GroupBy(declared => declared.Statuses.First)
            .SelectMany(sameStatus =>
                sameStatus.OrderBy(declared => declared.FromPipeline).ThenBy(declared => declared.BodyType is null).Reverse()
            )
            .Select(declared => Describe(declared, [.. produces?.ContentTypes ?? []], app));
    }

    /// <summary>Generators take a stream for binary content, but Microsoft's throws on one unless the app's JSON can describe it.</summary>
    public static Type TypeOfBytes(ResultGenApp app) => app.MinimalApis.Formats.JsonUsesReflection ? typeof(Stream) : typeof(string);

    private static ResponseMetadata Describe(ResponseCase declared, string[] produces, ResultGenApp app)
    {
        var offered = declared.ContentTypes.Length > 0 ? declared.ContentTypes : produces;
        (Type Type, string[] MediaTypes) body = BodyKinds.Of(declared.BodyType) switch
        {
            BodyKind.Model => (declared.BodyType!, offered.Length > 0 ? offered : [MediaTypes.Json]),
            BodyKind.Text => (typeof(string), offered.Length > 0 ? offered : [MediaTypes.PlainText]),
            BodyKind.Problem => (declared.BodyType!, [MediaTypes.ProblemJson]),
            BodyKind.Bytes or BodyKind.Stream => (TypeOfBytes(app), [MediaTypes.OfRawBody(declared)]),
            BodyKind.Wrapped or BodyKind.Relayed when declared.ContentTypes.Length > 0 => (TypeOfBytes(app), declared.ContentTypes),
            _ => (typeof(void), []),
        };

        return new(declared.Statuses.First, body.Type, body.MediaTypes, declared.Description);
    }
}
