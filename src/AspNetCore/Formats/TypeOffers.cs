using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.Extensions.Logging;
using ResultGen.Logging;
using ResultGen.Negotiation;
using ResultGen.Offering;

namespace ResultGen.Formats;

/// <summary>What a list of formats can do with one type of body.</summary>
internal sealed class TypeOffers : IOfferSource<Offer>
{
    private readonly IFormat[] formats;
    private readonly bool servesOData;
    private readonly ILogger logger;
    private readonly Lazy<AskedFormatter[]> asked;
    private readonly ConcurrentDictionary<string, bool> reportedMediaTypes = new();

    public TypeOffers(IFormat[] formats, Type bodyType, bool servesOData, ILogger logger)
    {
        this.formats = formats;
        this.servesOData = servesOData;
        this.logger = logger;
        BodyType = bodyType;
        asked = new(() => FindAsked(_ => true), LazyThreadSafetyMode.PublicationOnly);
    }

    public Type BodyType { get; }

    /// <summary>The formatters that only a request can tell about, in the app's order.</summary>
    public AskedFormatter[] Asked => asked.Value;

    // A body of such a type is always of another, which a formatter may know.
    private bool HidesItsValues => BodyType.IsAbstract || BodyType == typeof(object);

    public IEnumerable<Offer> Listed() => formats.SelectMany((format, position) => format.ListedOffers(BodyType, position));

    public Offer? Formatted(string mediaType) => Formatted(mediaType, format => true);

    /// <summary>The same offers, and for a media type that none of the app's formatters writes, one that ResultGen has.</summary>
    public IOfferSource<Offer> WithBuiltIn(Func<string, Offer?> builtIn) => new Extended(this, builtIn);

    /// <summary>The offer of one media type from some of the formats, or else the one that is built in.</summary>
    public Offer? Formatted(string mediaType, Func<IFormat, bool> takesPart, Offer? builtIn = null)
    {
        // Two formatters may differ only in a parameter, such as profile="CamelCase".
        var hasParameters = mediaType.Contains(';', StringComparison.Ordinal);
        var listed = Enumerable
            .Range(0, formats.Length)
            .Where(position => takesPart(formats[position]))
            .OrderByDescending(position => hasParameters && formats[position].ListsExactly(mediaType))
            .Select(position => formats[position].OfferOf(mediaType, BodyType, position))
            .FirstOrDefault(offer => offer is not null);
        var ahead = FindAsked(format => takesPart(format) && MayWrite(format, mediaType))
            .Where(formatter => formatter.Position < (listed?.Position ?? int.MaxValue))
            .ToArray();
        listed ??= builtIn;
        if (listed is null && !Array.Exists(ahead, formatter => formatter.IsExpected))
        {
            return null;
        }

        return ahead.Length == 0 ? listed : new ContestedOffer(mediaType, ahead, listed ?? AsLastResort(mediaType));
    }

    public Offer AsText(string mediaType)
    {
        // MVC's own formatter also honours Accept-Charset, and the app may have derived from it.
        var byFormatter = mediaType == MediaTypes.PlainText ? Formatted(mediaType, IsStringFormatter) : null;
        return byFormatter ?? new TextOffer(mediaType);
    }

    public void ReportNotOffered(string mediaType)
    {
        if (reportedMediaTypes.TryAdd(mediaType, true))
        {
            logger.MediaTypeNotOffered(mediaType, BodyType);
        }
    }

    private static bool IsStringFormatter(IFormat format) => format is FormatterFormat { Formatter: StringOutputFormatter };

    private static bool MayWrite(FormatterFormat format, string mediaType) =>
        format.Formatter is not OutputFormatter || format.ListsNothing || format.Covers(mediaType);

    private TextOffer? AsLastResort(string mediaType) => BodyType == typeof(string) ? new TextOffer(mediaType) : null;

    private AskedFormatter[] FindAsked(Func<FormatterFormat, bool> takesPart)
    {
        var found = new List<AskedFormatter>();
        for (var position = 0; position < formats.Length; position++)
        {
            if (formats[position] is FormatterFormat format && takesPart(format) && MustBeAsked(format))
            {
                found.Add(new(format, BodyType, position) { IsExpected = IsExpected(format), Claimed = ClaimsOf(format) });
            }
        }

        return [.. found];
    }

    private bool MustBeAsked(FormatterFormat format)
    {
        if (format.Supports(BodyType))
        {
            return format.DecidesPerRequest;
        }

        // Where the declared type covers its values, XML is written as that type or not at all.
        var isCovered = Subtypes.AreCoveredBy(BodyType, isJson: false) || XmlSerializerProbe.IsSequence(BodyType);
        return !BodyType.IsSealed && !(format.IsXml && isCovered);
    }

    private bool IsExpected(FormatterFormat format)
    {
        if (ODataRoutes.IsODataFormatter(format.Formatter))
        {
            return servesOData;
        }

        // These three and their subclasses are for null, streams and strings, whatever the media type.
        if (format.Formatter is HttpNoContentOutputFormatter or StreamOutputFormatter or StringOutputFormatter)
        {
            return BodyType == typeof(string) && format.Formatter is StringOutputFormatter;
        }

        return format.Supports(BodyType) || HidesItsValues;
    }

    /// <summary>OData also answers to <c>$format</c>, whatever it lists.</summary>
    private IReadOnlyList<string>? ClaimsOf(FormatterFormat format)
    {
        if (format.ListsNothing || ODataRoutes.IsODataFormatter(format.Formatter))
        {
            return null;
        }

        return format.Formatter is OutputFormatter listing ? [.. listing.SupportedMediaTypes] : format.ListedMediaTypes(BodyType);
    }

    private sealed class Extended(TypeOffers inner, Func<string, Offer?> builtIn) : IOfferSource<Offer>
    {
        public Type BodyType => inner.BodyType;

        public IEnumerable<Offer> Listed() => inner.Listed();

        public Offer? Formatted(string mediaType) => inner.Formatted(mediaType, format => true, builtIn(mediaType));

        public Offer AsText(string mediaType) => inner.AsText(mediaType);

        public void ReportNotOffered(string mediaType) => inner.ReportNotOffered(mediaType);
    }
}
