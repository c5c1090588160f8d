namespace ResultGen.Formats;

/// <summary>
/// Writes the items of one response as JSON on one line. Each is written by the app's own JSON offer, to a stand-in for the request,
/// because a formatter sets headers and the real response has started.
/// </summary>
internal sealed class ItemJson : IDisposable
{
    private readonly MemoryStream bytes = new();
    private readonly DefaultHttpContext standIn;
    private readonly Offer json;

    public ItemJson(HttpContext httpContext, Offer json)
    {
        this.json = json;
        standIn = new()
        {
            RequestServices = httpContext.RequestServices,
            RequestAborted = httpContext.RequestAborted,
            User = httpContext.User,
            Items = httpContext.Items,
        };
        standIn.Response.Body = bytes;
    }

    /// <returns>The bytes, which are valid until the next call.</returns>
    public async ValueTask<ReadOnlyMemory<byte>> SerializeAsync(object? item)
    {
        bytes.SetLength(0);
        await json.WriteAsync(standIn, item);
        await standIn.Response.BodyWriter.FlushAsync();
        var written = bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
        return written[..RemoveLineBreaks(written.Span)];
    }

    public void Dispose() => bytes.Dispose();

    /// <summary>JSON escapes a line break in a string, so a bare one, with the indentation after it, is layout.</summary>
    private static int RemoveLineBreaks(Span<byte> text)
    {
        var length = text.IndexOfAny((byte)'\r', (byte)'\n');
        if (length < 0)
        {
            return text.Length;
        }

        var isLayout = false;
        foreach (var next in text[length..])
        {
            var isLineBreak = (char)next is '\r' or '\n';
            isLayout = isLineBreak || (isLayout && (char)next is ' ' or '\t');
            if (!isLayout)
            {
                text[length++] = next;
            }
        }

        return length;
    }
}
