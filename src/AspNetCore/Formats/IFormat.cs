namespace ResultGen.Formats;

/// <summary>A source of offers: the host's JSON, or one of the app's formatters.</summary>
internal interface IFormat
{
    bool IsJson { get; }

    bool IsXml { get; }

    /// <summary>What the format offers for a type when nothing is declared.</summary>
    IEnumerable<Offer> DefaultOffers(Type bodyType);

    /// <summary>The offer of a declared media type, or null if the format cannot write the type that way.</summary>
    Offer? OfferOf(string mediaType, Type bodyType);

    /// <summary>Whether it lists this very media type, parameters and all.</summary>
    bool ListsExactly(string mediaType);
}
