using System.Collections.Concurrent;
using System.Web.Http.Tracing;
using ResultGen.Cases;

namespace ResultGen.WebApi.Formats;

/// <summary>Which formats a body offers, in order of preference.</summary>
internal sealed class OfferRules(HttpConfiguration configuration)
{
    private readonly FormatterFormat[] formats =
    [
        .. configuration.Formatters.Select(formatter => new FormatterFormat(configuration, formatter)),
    ];
    private readonly ConcurrentDictionary<(Type, string), bool> reportedMediaTypes = new();

    /// <summary>Bytes and streams have one form only.</summary>
    public static IEnumerable<Offer> ForRaw(string[] contentTypes) =>
        [new RawOffer(contentTypes.FirstOrDefault() ?? "application/octet-stream")];

    /// <summary>The declared media types that a formatter writes or, with none declared, all that the formatters write.</summary>
    public IEnumerable<Offer> ForModel(string[] contentTypes, Type declaredType, Type bodyType)
    {
        if (contentTypes.Length == 0)
        {
            return FormatterDefaults(declaredType, bodyType);
        }

        return contentTypes.Select(mediaType => DeclaredModelOffer(mediaType, declaredType, bodyType)).OfType<Offer>();
    }

    /// <summary>The declared media types or, with none declared, plain text and then the formats of a model, but never HTML.</summary>
    public IEnumerable<Offer> ForText(string[] contentTypes)
    {
        if (contentTypes.Length == 0)
        {
            return WithoutHtml(FormatterDefaults(typeof(string), typeof(string))).Prepend(PlainTextOffer("text/plain"));
        }

        return contentTypes.Select(DeclaredTextOffer);
    }

    /// <summary>An error that no action returned is never HTML.</summary>
    public IEnumerable<Offer> ForError(Type declaredType, Type bodyType)
    {
        if (BodyKinds.Of(declaredType) == BodyKind.Text)
        {
            return ForText(contentTypes: []);
        }

        return WithoutHtml(FormatterDefaults(declaredType, bodyType));
    }

    private static FormatterOffer<string> PlainTextOffer(string mediaType) => new(mediaType, new PlainTextFormatter(mediaType));

    private static IEnumerable<Offer> WithoutHtml(IEnumerable<Offer> offers) =>
        offers.Where(offer => !FormatterFormat.Parse(offer.MediaType).IsHtml);

    private IEnumerable<Offer> FormatterDefaults(Type declaredType, Type bodyType) =>
        formats.SelectMany(format => format.DefaultOffers(declaredType, bodyType));

    private Offer? DeclaredModelOffer(string mediaType, Type declaredType, Type bodyType)
    {
        var offer = FindFormatterOffer(mediaType, declaredType, bodyType);
        if (offer is null)
        {
            ReportOnce(mediaType, bodyType);
        }

        return offer;
    }

    /// <summary>A string under a text type, or under one that no formatter takes, is sent as it is.</summary>
    private Offer DeclaredTextOffer(string mediaType)
    {
        if (FormatterFormat.Parse(mediaType) is { Type: "text", IsJson: false, IsXml: false })
        {
            return PlainTextOffer(mediaType);
        }

        return FindFormatterOffer(mediaType, typeof(string), typeof(string)) ?? PlainTextOffer(mediaType);
    }

    /// <summary>A formatter that lists the media type comes before one that only writes its syntax.</summary>
    private Offer? FindFormatterOffer(string mediaType, Type declaredType, Type bodyType)
    {
        var wanted = FormatterFormat.Parse(mediaType);
        var listing = formats.Where(format => format.Lists(wanted));
        var sameSyntax = formats.Where(format => format.WritesSyntaxOf(wanted));
        var offers = listing.Concat(sameSyntax).Select(format => format.TryOffer(mediaType, declaredType, bodyType));
        return offers.FirstOrDefault(offer => offer is not null);
    }

    private void ReportOnce(string mediaType, Type bodyType)
    {
        var isFirstTime = reportedMediaTypes.TryAdd((bodyType, mediaType), true);
        if (isFirstTime)
        {
            var message = $"{mediaType} is declared for {bodyType} but not offered: no formatter writes it.";
            Log.Notice(configuration, request: null, TraceLevel.Warn, message);
        }
    }
}
