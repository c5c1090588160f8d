namespace ResultGen.Offering;

/// <summary>One media type that a body can be sent in. Each host adds its own way to write it.</summary>
internal interface IOffer
{
    string MediaType { get; }
}

/// <summary>What a host's formatters can do with one type of body. <see cref="OfferRules"/> decides which of it is offered.</summary>
internal interface IOfferSource<out TOffer>
    where TOffer : class, IOffer
{
    Type BodyType { get; }

    /// <summary>What the formatters list for the type, in the app's order.</summary>
    IEnumerable<TOffer> Listed();

    /// <summary>The offer of one media type, or null if no formatter writes the type that way.</summary>
    TOffer? Formatted(string mediaType);

    /// <summary>The offer that sends a string as it is.</summary>
    TOffer AsText(string mediaType);

    void ReportNotOffered(string mediaType);
}
