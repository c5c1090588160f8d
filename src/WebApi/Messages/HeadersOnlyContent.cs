namespace ResultGen.WebApi.Messages;

/// <summary>Carries headers such as <c>Last-Modified</c>, which only content can hold, on a response that has no body.</summary>
internal sealed class HeadersOnlyContent : HttpContent
{
    protected override Task SerializeToStreamAsync(Stream stream, TransportContext context) => Task.CompletedTask;

    // On HEAD and 304 a length speaks of the body that GET would have, so zero would be false.
    protected override bool TryComputeLength(out long length)
    {
        length = 0;
        return false;
    }
}
