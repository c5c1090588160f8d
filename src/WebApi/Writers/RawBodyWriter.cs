using ResultGen.CompilerServices;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Writers;

/// <summary>Bytes or a stream, which are sent as they are whatever the client accepts.</summary>
internal sealed class RawBodyWriter : NegotiatedBodyWriter
{
    public override IEnumerable<Offer> ListOffers(OfferRules rules, ResponseCase declared, Type bodyType) =>
        OfferRules.ForRaw(declared.ContentTypes);
}
