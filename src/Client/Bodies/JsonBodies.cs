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

#if NET
    /// <summary>
    /// Reads a short body in one piece, which spares the serializer's streaming and a copy for a failure's description. For a longer
    /// one, null or a failure, the bytes are put back.
    /// </summary>
    public static async ValueTask<object?> TryReadShortAsync(Responses.ReceivedResponse response, JsonTypeInfo typeInfo)
    {
        const int MostBytes = 16 * 1024;
        var source = await response.OpenSourceAsync().ConfigureAwait(false);
        var buffer = System.Buffers.ArrayPool<byte>.Shared.Rent(MostBytes);
        var length = 0;
        object? value = null;
        try
        {
            int count;
            do
            {
                count = await source.ReadAsync(buffer.AsMemory(length..MostBytes), response.Cancellation).ConfigureAwait(false);
                length += count;
            } while (count > 0 && length < MostBytes);

            // Only the serializer's stream reader skips a byte-order mark.
            var isWhole = count == 0 && !buffer.AsSpan(0, length).StartsWith("\uFEFF"u8);
            value = isWhole ? JsonSerializer.Deserialize(buffer.AsSpan(0, length), typeInfo) : null;
            return value;
        }
        finally
        {
            if (value is null)
            {
                response.PutBack(source, buffer.AsSpan(0, length));
            }

            buffer.AsSpan(0, length).Clear();
            System.Buffers.ArrayPool<byte>.Shared.Return(buffer);
        }
    }
#endif
}
