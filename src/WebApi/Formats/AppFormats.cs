using System.Collections.Concurrent;
using System.Net.Http.Formatting;
using System.Runtime.CompilerServices;
using System.Web.Http.Tracing;
using ResultGen.CompilerServices;

namespace ResultGen.WebApi.Formats;

/// <summary>Works out what the formatters of an app, or of a controller that has its own, offer for a body.</summary>
internal sealed class AppFormats(HttpConfiguration configuration, ResultGenOptions options)
{
    private static readonly ConditionalWeakTable<MediaTypeFormatterCollection, AppFormats> Known = new();
    private static readonly Lazy<AppFormats> Unchanged = new(() => new(new HttpConfiguration(), new ResultGenOptions()));

    private readonly FormatterFormat[] formats =
    [
        .. configuration.Formatters.Select(formatter => new FormatterFormat(configuration, formatter)),
    ];
    private readonly ConcurrentDictionary<(ResponseCase, Type), OfferSet> caseOffers = new();
    private readonly ConcurrentDictionary<(Type, Type), OfferSet> errorOffers = new();
    private readonly ConcurrentDictionary<(Type, string), bool> reportedMediaTypes = new();

    /// <summary>Web API's own JSON and XML, with none of the app's settings.</summary>
    public static AppFormats Stock => Unchanged.Value;

    public static AppFormats Of(HttpConfiguration configuration, ResultGenOptions options) =>
        Known.GetValue(configuration.Formatters, _ => new(configuration, options));

    /// <summary>Whether the case has a body whose format is not left to a wrapped result or an upstream.</summary>
    public static bool HasOffers(ResponseCase declared) =>
        declared.BodyType is { } type
        && !typeof(IHttpActionResult).IsAssignableFrom(type)
        && !typeof(HttpResponseMessage).IsAssignableFrom(type);

    /// <summary>The offers for this body or, given null, for the declared type. A subtype may have fewer.</summary>
    public OfferSet OffersFor(ResponseCase declared, object? body) =>
        caseOffers.GetOrAdd(
            (declared, body?.GetType() ?? declared.BodyType!),
            static (key, self) => self.ToSet(self.CaseOffers(key.Item1, key.Item2), key.Item2, key.Item1.ContentTypes),
            this
        );

    /// <summary>The offers for an error that no action returned, which are never HTML.</summary>
    public OfferSet OffersForError(Type declaredType, object? body) =>
        errorOffers.GetOrAdd(
            (declaredType, body?.GetType() ?? declaredType),
            static (key, self) => self.ToSet(WithoutHtml(self.DefaultOffers(key.Item1, key.Item2)), key.Item2, []),
            this
        );

    private static FormatterOffer<string> TextOffer(string mediaType) => new(mediaType, new PlainTextFormatter(mediaType));

    private static IEnumerable<Offer> WithoutHtml(IEnumerable<Offer> offers) =>
        offers.Where(offer => !FormatterFormat.Parse(offer.MediaType).IsHtml);

    private IEnumerable<Offer?> CaseOffers(ResponseCase declared, Type bodyType)
    {
        var declaredType = declared.BodyType!;
        if (declaredType == typeof(byte[]) || typeof(Stream).IsAssignableFrom(declaredType))
        {
            return [new RawOffer(declared.ContentTypes.FirstOrDefault() ?? "application/octet-stream")];
        }

        return declared.ContentTypes.Length == 0
            ? DefaultOffers(declaredType, bodyType)
            : declared.ContentTypes.Select(mediaType => DeclaredOffer(mediaType, declaredType, bodyType));
    }

    private IEnumerable<Offer> DefaultOffers(Type declaredType, Type bodyType)
    {
        var offers = formats.SelectMany(format => format.DefaultOffers(declaredType, bodyType));
        return declaredType == typeof(string) ? WithoutHtml(offers).Prepend(TextOffer("text/plain")) : offers;
    }

    /// <summary>A string under a text type, or under one that no formatter takes, is sent as it is.</summary>
    private Offer? DeclaredOffer(string mediaType, Type declaredType, Type bodyType)
    {
        var wanted = FormatterFormat.Parse(mediaType);
        var isText = declaredType == typeof(string);
        var writers =
            isText && wanted is { Type: "text", IsJson: false, IsXml: false }
                ? []
                : formats.Where(format => format.Lists(wanted)).Concat(formats.Where(format => format.WritesSyntaxOf(wanted)));
        var offer = writers.Select(format => format.Create(mediaType, declaredType, bodyType)).FirstOrDefault(found => found is not null)
            ?? (isText ? TextOffer(mediaType) : null);
        if (offer is null && reportedMediaTypes.TryAdd((bodyType, mediaType), true))
        {
            Log.Notice(
                configuration,
                request: null,
                TraceLevel.Warn,
                $"{mediaType} is declared for {bodyType} but not offered: no formatter writes it."
            );
        }

        return offer;
    }

    private OfferSet ToSet(IEnumerable<Offer?> candidates, Type bodyType, string[] wanted)
    {
        Offer[] offers =
        [
            .. candidates.OfType<Offer>().GroupBy(offer => offer.MediaType, StringComparer.OrdinalIgnoreCase).Select(same => same.First()),
        ];
        return offers.Length > 0
            ? new OfferSet(offers, options.RespectBrowserAcceptHeader)
            : throw new InvalidOperationException(
                $"No formatter can write {bodyType} as {(wanted.Length == 0 ? "any format" : string.Join(" or ", wanted))}. Add one to config.Formatters, or change ContentTypes."
            );
    }
}
