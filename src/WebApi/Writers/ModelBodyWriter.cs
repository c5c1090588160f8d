using ResultGen.CompilerServices;
using ResultGen.Offering;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Writers;

/// <summary>An object or a string that the app's formatters write. So is ASP.NET Core's problem type, for which Web API has no conventions.</summary>
internal sealed class ModelBodyWriter : NegotiatedBodyWriter
{
    public override List<Offer> ListOffers(TypeOffers source, ResponseCase declared) =>
        declared.ContentTypes.Length == 0
            ? OfferRules.Default(source, addPlainText: true)
            : OfferRules.Declared(source, declared.ContentTypes);
}
