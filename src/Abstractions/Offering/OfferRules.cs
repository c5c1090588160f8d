using ResultGen.Negotiation;

namespace ResultGen.Offering;

/// <summary>Which formats a body offers, in every host. Each list is in the server's order of preference.</summary>
internal static class OfferRules
{
    /// <summary>The offers when nothing is declared.</summary>
    /// <param name="source">The host's formatters.</param>
    /// <param name="addPlainText">Whether a string needs an offer of plain text, because no formatter stands for it.</param>
    public static List<TOffer> Default<TOffer>(IOfferSource<TOffer> source, bool addPlainText)
        where TOffer : class, IOffer
    {
        var offers = source.Listed().ToList();

        // The JSON formatters also list text/json, which no standard defines. A client that asks for it gets application/json.
        if (offers.Exists(offer => offer.MediaType == MediaTypes.Json))
        {
            offers.RemoveAll(offer => offer.MediaType == MediaTypes.LegacyJson);
        }

        if (addPlainText && source.BodyType == typeof(string))
        {
            offers.Insert(0, source.AsText(MediaTypes.PlainText));
        }

        return WithoutRepeats(offers);
    }

    /// <summary>The offers of a case's <c>ContentTypes</c>. A string that no formatter takes is sent as it is.</summary>
    public static List<TOffer> Declared<TOffer>(IOfferSource<TOffer> source, IEnumerable<string> mediaTypes)
        where TOffer : class, IOffer
    {
        var offers = new List<TOffer>();
        foreach (var mediaType in mediaTypes)
        {
            if (Find(source, mediaType) is { } offer)
            {
                offers.Add(offer);
            }
            else if (source.BodyType == typeof(string))
            {
                offers.Add(source.AsText(mediaType));
            }
            else
            {
                source.ReportNotOffered(mediaType);
            }
        }

        return WithoutRepeats(offers);
    }

    /// <summary>The offers among media types that were chosen for more than this body, and so may not suit it.</summary>
    public static List<TOffer> Among<TOffer>(IOfferSource<TOffer> source, IEnumerable<string> mediaTypes)
        where TOffer : class, IOffer => WithoutRepeats(mediaTypes.Select(mediaType => Find(source, mediaType)).OfType<TOffer>());

    /// <summary>An error that no action returned may quote the request, so it is never HTML.</summary>
    public static List<TOffer> ForError<TOffer>(IEnumerable<TOffer> offers)
        where TOffer : class, IOffer => [.. offers.Where(offer => !MediaTypes.Parse(offer.MediaType).IsHtml)];

    /// <param name="bodyType">The type that has no offer.</param>
    /// <param name="declared">The media types that were asked for, if any.</param>
    /// <param name="whereToAdd">Where the host keeps its formatters, as in "to config.Formatters".</param>
    public static InvalidOperationException NothingOffered(Type bodyType, string[] declared, string whereToAdd)
    {
        var wanted = declared.Length == 0 ? "any format" : string.Join(" or ", declared);
        return new($"No formatter can write {bodyType} as {wanted}. Add one {whereToAdd}, or change ContentTypes.");
    }

    private static TOffer? Find<TOffer>(IOfferSource<TOffer> source, string mediaType)
        where TOffer : class, IOffer
    {
        // A string under text/csv or text/html is the app's own document, and no value to be formatted.
        var isOwnDocument = source.BodyType == typeof(string) && MediaTypes.Parse(mediaType).IsFreeText;
        return isOwnDocument ? source.AsText(mediaType) : source.Formatted(mediaType);
    }

    private static List<TOffer> WithoutRepeats<TOffer>(IEnumerable<TOffer> offers)
        where TOffer : class, IOffer
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return [.. offers.Where(offer => seen.Add(offer.MediaType))];
    }
}
