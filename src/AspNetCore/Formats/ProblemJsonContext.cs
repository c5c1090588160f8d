using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;

namespace ResultGen.Formats;

/// <summary>Lets an app without reflection send problems, and plain values in their extensions, without listing them.</summary>
[JsonSerializable(typeof(ProblemDetails))]
[JsonSerializable(typeof(HttpValidationProblemDetails))]
[JsonSerializable(typeof(ValidationProblemDetails))]
[JsonSerializable(typeof(JsonElement))]
[JsonSerializable(typeof(List<object>))]
[JsonSerializable(typeof(Dictionary<string, object>))]
[JsonSerializable(typeof(bool))]
[JsonSerializable(typeof(long))]
[JsonSerializable(typeof(double))]
[JsonSerializable(typeof(decimal))]
[JsonSerializable(typeof(Guid))]
[JsonSerializable(typeof(DateTimeOffset))]
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
internal sealed partial class ProblemJsonContext : JsonSerializerContext
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Extended = [];

    /// <summary>The same settings, with this context as the last resort.</summary>
    public static JsonSerializerOptions AddTo(JsonSerializerOptions options) => Extended.GetValue(options, static own =>
        {
            var extended = new JsonSerializerOptions(own)
            {
                TypeInfoResolver = JsonTypeInfoResolver.Combine(own.TypeInfoResolver, Default),
            };
            extended.MakeReadOnly();
            return extended;
        });
}
