namespace ResultGen.Formats;

/// <summary>A source of offers: the JSON of minimal APIs, or one of the app's formatters.</summary>
internal interface IFormat
{
    bool IsJson { get; }

    bool IsXml { get; }

    /// <summary>What the format offers for a type when nothing is declared, whatever the request.</summary>
    IEnumerable<Offer> ListedOffers(Type bodyType, int position);

    /// <summary>The offer of a declared media type, or null if the format cannot write the type that way, whatever the request.</summary>
    Offer? OfferOf(string mediaType, Type bodyType, int position);

    /// <summary>Whether it lists this very media type, parameters and all.</summary>
    bool ListsExactly(string mediaType);
}
