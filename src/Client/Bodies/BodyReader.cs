using System.Text.Json;
using ResultGen.Cases;
using ResultGen.Client.Problems;
using ResultGen.Client.Responses;
using ResultGen.CompilerServices;

namespace ResultGen.Client.Bodies;

/// <summary>Reads the body of the case that a response fits.</summary>
internal static class BodyReader
{
    private const long MostErrorBytes = 4 << 20;
    private const int ChunkBytes = 16 * 1024;

    /// <summary>Whether the body still needs the response, and so has to dispose it.</summary>
    public static bool HoldsResponse(object? body) => body is BodyStream or IReceivedSequence or HttpResponseMessage;

    public static ValueTask<object?> ReadAsync(
        ResponseCase declared,
        BodyKind kind,
        ReceivedResponse response,
        bool isEmpty,
        JsonSerializerOptions? options
    ) =>
        kind switch
        {
            BodyKind.None => default,
            BodyKind.Relayed => new(response.Message),
            BodyKind.Wrapped => throw new MismatchException(
                $"has the case {declared.Name} for it, whose body is a framework's result, which cannot be read back"
            ),
            BodyKind.Stream when declared.BodyType == typeof(Stream) => OpenAsync(response),
            BodyKind.Model when !(isEmpty && NeedsBytes(response)) && SequenceReaders.Find(declared) is { } sequence => sequence.OpenAsync(
                response,
                options
            ),
            BodyKind.Model or BodyKind.Text or BodyKind.Problem or BodyKind.Bytes or BodyKind.Stream => ReadWholeAsync(
                declared,
                kind,
                response,
                isEmpty,
                options
            ),
        };

    // Of a sequence's formats, only JSON has bytes when there are no items.
    private static bool NeedsBytes(ReceivedResponse response) => response.IsJson || response.MediaType is null;

    private static async ValueTask<object?> OpenAsync(ReceivedResponse response) => await response.OpenAsync().ConfigureAwait(false);

    private static async ValueTask<object?> ReadWholeAsync(
        ResponseCase declared,
        BodyKind kind,
        ReceivedResponse response,
        bool isEmpty,
        JsonSerializerOptions? options
    )
    {
        var typeInfo =
            !isEmpty && response is { IsJson: true, IsUtf8: true } && IsForSerializer(declared, kind)
                ? JsonBodies.TypeInfoOf(declared.BodyType!, options)
                : null;
#if NET
        if (typeInfo is not null && await JsonBodies.TryReadShortAsync(response, typeInfo).ConfigureAwait(false) is { } value)
        {
            return value;
        }
#endif

        var stream = await response.OpenAsync().ConfigureAwait(false);
        stream.Limit = response.StatusCode >= 400 ? MostErrorBytes : long.MaxValue;
        object? body;
        if (typeInfo is not null)
        {
            body = await JsonSerializer.DeserializeAsync(stream, typeInfo, response.Cancellation).ConfigureAwait(false);
        }
        else
        {
            var bytes = new MemoryStream();
            await stream.CopyToAsync(bytes, ChunkBytes, response.Cancellation).ConfigureAwait(false);
            bytes.Position = 0;
            body = kind is BodyKind.Bytes or BodyKind.Stream
                ? FromBytes(bytes, declared)
                : FromText(Decode(bytes, response), declared, kind, response, options);
        }

        return body is null && !declared.Nullable
            ? throw new MismatchException($"expects a body for its case {declared.Name}, and this one is null or missing")
            : body;
    }

    private static bool IsForSerializer(ResponseCase declared, BodyKind kind) =>
        kind == BodyKind.Model || (kind == BodyKind.Problem && declared.BodyType != typeof(HttpProblem));

    private static object FromBytes(MemoryStream bytes, ResponseCase declared)
    {
        if (declared.BodyType == typeof(byte[]))
        {
            return bytes.ToArray();
        }

        return declared.BodyType == typeof(MemoryStream)
            ? bytes
            : throw new MismatchException($"has the body {declared.BodyType!.Name}, which cannot be made from a response. Declare Stream");
    }

    private static string Decode(MemoryStream bytes, ReceivedResponse response)
    {
        using var reader = new StreamReader(
            bytes,
            response.FindEncoding() ?? throw new MismatchException("cannot read text in its charset")
        );
        return reader.ReadToEnd();
    }

    private static object? FromText(
        string text,
        ResponseCase declared,
        BodyKind kind,
        ReceivedResponse response,
        JsonSerializerOptions? options
    )
    {
        // Plain text has no null but the empty body.
        var isStructured = response.IsJson || response.IsXml;
        if (text.Length == 0 && (kind != BodyKind.Text || isStructured || declared.Nullable))
        {
            return null;
        }

        if (!isStructured)
        {
            return kind == BodyKind.Text ? text : throw new MismatchException($"can read its case {declared.Name} only from JSON or XML");
        }

        var type = declared.BodyType!;
        return (kind, response.IsXml) switch
        {
            (BodyKind.Text, true) => XmlBodies.ReadString(text, mayBeOwnDocument: declared.ContentTypes.Length > 0),
            (BodyKind.Text, false) => ReadJsonString(text),
            (BodyKind.Problem, _) when type == typeof(HttpProblem) => ProblemDocument.Read(text, response.IsXml),
            (BodyKind.Problem, true) => JsonSerializer.Deserialize(ProblemDocument.XmlAsJson(text), JsonBodies.TypeInfoOf(type, options)),
            (_, true) => XmlBodies.ReadModel(text, type),
            (_, false) => JsonSerializer.Deserialize(text, JsonBodies.TypeInfoOf(type, options)),
        };
    }

    // The app's JSON context need not list string.
    private static string? ReadJsonString(string text)
    {
        using var document = JsonDocument.Parse(text);
        var value = PlainJson.Read(document.RootElement);
        return value is null or string ? (string?)value : throw new JsonException();
    }
}
