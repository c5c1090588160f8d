using ResultGen.CompilerServices;

namespace ResultGen.WebApi.Formats;

/// <summary>A kind of body whose format ResultGen chooses.</summary>
internal interface INegotiatedBody
{
    /// <summary>The offers in order of preference.</summary>
    List<Offer> ListOffers(TypeOffers source, ResponseCase declared);
}
