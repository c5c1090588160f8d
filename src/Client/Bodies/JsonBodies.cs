using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ResultGen.Client.Bodies;

internal static class JsonBodies
{
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web);

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Reflection is used only where the app has left it on.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Reflection is used only where the app has left it on.")]
    public static JsonTypeInfo TypeInfoOf(Type type, JsonSerializerOptions? options)
    {
        options ??= Web;
        if (JsonSerializer.IsReflectionEnabledByDefault && !options.IsReadOnly)
        {
            options.MakeReadOnly(populateMissingResolver: true);
        }

        // Only options that are read-only remember their metadata.
        if (options.TypeInfoResolver is not null)
        {
            options.MakeReadOnly();
            if (options.TryGetTypeInfo(type, out var typeInfo))
            {
                return typeInfo;
            }
        }

        throw new InvalidOperationException(
            $"The body {type} has no JSON metadata. List it with [JsonSerializable] on a JsonSerializerContext, and pass that context's "
                + "Options to ReadResultAsync."
        );
    }
}
