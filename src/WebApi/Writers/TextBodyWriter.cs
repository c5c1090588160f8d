using ResultGen.CompilerServices;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Writers;

/// <summary>A string, which is plain text unless the case or the client asks for another format.</summary>
internal sealed class TextBodyWriter : NegotiatedBodyWriter
{
    public override IEnumerable<Offer> ListOffers(OfferRules rules, ResponseCase declared, Type bodyType) =>
        rules.ForText(declared.ContentTypes);
}
