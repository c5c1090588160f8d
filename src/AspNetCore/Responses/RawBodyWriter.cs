using ResultGen.CompilerServices;
using ResultGen.Formats;

namespace ResultGen.Responses;

/// <summary>Sends bytes or a stream under one media type, and disposes the stream whatever happens.</summary>
internal sealed class RawBodyWriter(ResponseCase declared)
    : NegotiatedWriter(declared, new OfferSet([new RawOffer(MediaTypes.OfRawBody(declared))], respectBrowserAcceptHeader: false))
{
    public override async Task WriteAsync(HttpContext httpContext, int statusCode, ResultUnion union, object? body)
    {
        await using var stream = body as Stream;
        await base.WriteAsync(httpContext, statusCode, union, body);
    }
}
