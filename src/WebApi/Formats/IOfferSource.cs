using ResultGen.CompilerServices;

namespace ResultGen.WebApi.Formats;

/// <summary>A kind of body whose format ResultGen chooses.</summary>
internal interface IOfferSource
{
    /// <summary>The offers in order of preference, for a body whose own type may derive from the declared one.</summary>
    IEnumerable<Offer> ListOffers(OfferRules rules, ResponseCase declared, Type bodyType);
}
