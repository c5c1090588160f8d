using System.Text;
using System.Text.Json;
using System.Xml;
using ResultGen.Client.Problems;
using ResultGen.Client.Responses;
using ResultGen.Headers;

namespace ResultGen.Client;

/// <summary>Turns a failure to read a response into the exception that the caller gets.</summary>
internal static class Mismatches
{
    // The rest of a wrong answer may never come, and is not worth waiting for.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    public static bool IsResponsesFault(Exception failure) =>
        failure is MismatchException or JsonException or XmlException || IsTransports(failure);

    /// <exception cref="OperationCanceledException">The caller has given up, which may be what caused the failure.</exception>
    public static async Task<UnexpectedResponseException> DescribeAsync(
        Exception failure,
        ReceivedResponse response,
        CancellationToken cancellation
    )
    {
        var start = await ReadStartAsync(response, cancellation).ConfigureAwait(false);
        cancellation.ThrowIfCancellationRequested();
        var encoding = response.FindEncoding() ?? Encoding.UTF8;
        var problem = response.IsProblem ? TryReadProblem(Decode(start, start.Count, encoding), response.IsXml) : null;
        var shown = Decode(start, Math.Min(start.Count, ReceivedResponse.MostBytesShown), encoding);
        var came = response.MediaType ?? (start.Count == 0 ? "no body" : "a body of no media type");
        var message =
            $"The response is {response.StatusCode} with {came}, but {response.UnionType.Name.Split('`')[0]} {Expected(failure)}.";

        // A parser's own message quotes the body.
        var cause = IsTransports(failure) ? failure : null;
        return new(message, cause, response.Message.StatusCode, AllOf(response.Headers), shown, problem);
    }

    // An assembly that cannot be loaded is an IOException too.
    private static bool IsTransports(Exception failure) =>
        failure
            is (IOException and not (FileNotFoundException or FileLoadException))
                or InvalidDataException
                or (HttpRequestException and not UnexpectedResponseException);

    private static string Expected(Exception failure) =>
        failure switch
        {
            MismatchException => failure.Message,
            JsonException { LineNumber: { } line } json =>
                $"expects JSON of the case's type, and this is cut off, malformed or of another shape, at line {line + 1}, byte {json.BytePositionInLine + 1}",
            JsonException => "expects JSON of the case's type, and this is malformed or of another shape",
            XmlException => "expects XML of the case's type, and this is cut off, malformed or of another shape",
            _ => "expects a whole body, and this one was cut off",
        };

    private static async Task<ArraySegment<byte>> ReadStartAsync(ReceivedResponse response, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(Patience);
        BodyStream? body = null;
        try
        {
            body = await Waiting.UnlessCancelledAsync(response.OpenAsync().AsTask(), deadline.Token).ConfigureAwait(false);
            await body.ReadAheadAsync(response.MostBytesKept, deadline.Token).ConfigureAwait(false);
        }
        catch (Exception failure) when (failure is OperationCanceledException or InvalidOperationException || IsTransports(failure))
        {
            // What has come so far will do.
        }

        return body?.Start ?? new([]);
    }

    /// <summary>A character that the end cuts in two is left out.</summary>
    private static string Decode(ArraySegment<byte> bytes, int count, Encoding encoding)
    {
        var characters = new char[encoding.GetMaxCharCount(count)];
        var length = encoding.GetDecoder().GetChars(bytes.Array!, bytes.Offset, count, characters, 0, flush: false);
        return new string(characters, 0, length).TrimStart('\uFEFF');
    }

    private static HttpProblem? TryReadProblem(string text, bool isXml)
    {
        try
        {
            return ProblemDocument.Read(text, isXml);
        }
        catch (Exception failure) when (failure is JsonException or XmlException)
        {
            return null;
        }
    }

    private static ResultHeaders AllOf(ReceivedHeaders received) =>
        received.Names.ToList().Aggregate(ResultHeaders.Empty, (headers, name) => headers.WithLines(name, received.LinesOf(name)));
}
