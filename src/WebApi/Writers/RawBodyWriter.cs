using ResultGen.CompilerServices;
using ResultGen.Offering;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Writers;

/// <summary>Bytes or a stream, which are sent as they are whatever the client accepts.</summary>
internal sealed class RawBodyWriter : NegotiatedBodyWriter
{
    public override List<Offer> ListOffers(TypeOffers source, ResponseCase declared) => [new RawOffer(OfferRules.RawMediaType(declared))];
}
