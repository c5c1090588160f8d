using ResultGen.CompilerServices;
using ResultGen.Offering;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Writers;

/// <summary>Bytes or a stream, which are sent as they are whatever the client accepts.</summary>
internal sealed class RawBodyWriter : NegotiatedBodyWriter
{
    public override List<Offer> ListOffers(TypeOffers source, ResponseCase declared) =>
        [.. RawMediaTypes.Concrete(declared).Select(mediaType => new RawOffer(mediaType))];

    // What WithContentType has chosen is one of the result's headers, and so replaces the offer's own.
    protected override Task<HttpResponseMessage> CreateWithBodyAsync(ResultUnion union, ResponseContext context)
    {
        if (RawMediaTypes.Chosen(union.Headers) is null && RawMediaTypes.NeedsChoice(union.DeclaredCase))
        {
            (union.UntypedBody as Stream)?.Dispose();
            throw RawMediaTypes.NoChoice(union.DeclaredCase);
        }

        return base.CreateWithBodyAsync(union, context);
    }
}
