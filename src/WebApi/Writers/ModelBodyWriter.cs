using ResultGen.CompilerServices;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Writers;

/// <summary>An object that the app's formatters write. A problem is one too, because Web API has no conventions for it.</summary>
internal sealed class ModelBodyWriter : NegotiatedBodyWriter
{
    public override IEnumerable<Offer> ListOffers(OfferRules rules, ResponseCase declared, Type bodyType) =>
        rules.ForModel(declared.ContentTypes, declared.BodyType!, bodyType);
}
