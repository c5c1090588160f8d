using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.Extensions.Logging;
using ResultGen.Formats.Json;
using ResultGen.Problems;

namespace ResultGen.Formats;

/// <summary>Works out what one host offers for a type of body.</summary>
internal sealed class HostFormats(
    AppFormatters formatters,
    IFormat[] formats,
    JsonSerializerOptions json,
    bool offersPlainText,
    bool respectBrowserAcceptHeader,
    ILogger logger
)
{
    // A filter may copy media types from the request, so the cache stops growing at a size no app's own types reach.
    private const int MostCachedChoices = 4096;

    private readonly ConcurrentDictionary<(Type, string), OfferSet?> chosenOffers = new();
    private readonly ConcurrentDictionary<(Type, string), bool> reportedMediaTypes = new();
    private readonly ConcurrentDictionary<Type, OfferSet> defaultOffers = new();
    private readonly ConcurrentDictionary<Type, OfferSet> errorOffers = new();
    private int cachedChoices;

    public JsonSerializerOptions Json => json;

    public bool JsonUsesReflection => json.TypeInfoResolverChain.Any(resolver => resolver is not JsonSerializerContext);

    public HostFormats Using(IEnumerable<IOutputFormatter> own) => formatters.ForResult(own, json);

    /// <summary>The offers when nothing is declared. A problem has these whatever is declared.</summary>
    public OfferSet OffersFor(Type bodyType) =>
        defaultOffers.GetOrAdd(
            bodyType,
            static (type, self) => self.ToSet(self.DefaultOffers(type)) ?? throw NothingOffered(type, "any format"),
            this
        );

    /// <summary>The offers of a case's <c>ContentTypes</c>. A string that no formatter takes is sent as it is.</summary>
    public OfferSet OffersDeclared(Type bodyType, string[] mediaTypes) =>
        ToSet(
            mediaTypes.Select(mediaType =>
                OfferOf(mediaType, bodyType) ?? (bodyType == typeof(string) ? new TextOffer(mediaType) : NotOffered(mediaType, bodyType))
            )
        ) ?? throw NothingOffered(bodyType, string.Join(" or ", mediaTypes));

    /// <summary>The offers among the media types of <c>[Produces]</c> or a filter, or null if none of them suits the type.</summary>
    public OfferSet? OffersAmong(Type bodyType, IList<string> mediaTypes)
    {
        var key = (bodyType, mediaTypes.Count == 1 ? mediaTypes[0] : string.Join('\n', mediaTypes));
        if (!chosenOffers.TryGetValue(key, out var offers))
        {
            offers = ToSet(mediaTypes.Select(mediaType => OfferOf(mediaType, bodyType)));
            if (cachedChoices < MostCachedChoices && chosenOffers.TryAdd(key, offers))
            {
                Interlocked.Increment(ref cachedChoices);
            }
        }

        return offers;
    }

    /// <summary>The offers for an error that no action returned, which are never HTML.</summary>
    public OfferSet OffersForError(Type bodyType) =>
        errorOffers.GetOrAdd(
            bodyType,
            static (type, self) =>
                self.ToSet(self.OffersFor(type).All.Where(offer => !MediaTypes.Parse(offer.MediaType).IsHtml))
                ?? throw NothingOffered(type, "JSON or XML"),
            this
        );

    private static InvalidOperationException NothingOffered(Type bodyType, string wanted) =>
        new(
            $"No formatter can write {bodyType} as {wanted}. Add one to MvcOptions.OutputFormatters or with AddResultGen(o => o.Formatters.Add(...)), or change ContentTypes."
        );

    private IEnumerable<Offer> DefaultOffers(Type bodyType)
    {
        if (bodyType.IsAssignableTo(typeof(ProblemDetails)))
        {
            return ProblemOffers(bodyType);
        }

        var offers = formats.SelectMany(format => format.DefaultOffers(bodyType));
        return bodyType == typeof(string) && offersPlainText ? offers.Prepend(new TextOffer(MediaTypes.PlainText)) : offers;
    }

    private IEnumerable<Offer> ProblemOffers(Type problemType)
    {
        var asJson = OfferOf(MediaTypes.ProblemJson, problemType)
            ?? new JsonFormat(json, mvcFormatter: null).OfferOf(MediaTypes.ProblemJson, problemType)!;
        var xmlPlace = Array.FindIndex(formats, format => format.IsXml);
        if (xmlPlace < 0)
        {
            return [asJson];
        }

        var asXml = new ProblemXmlOffer(ProblemJsonContext.AddTo(json));
        return formats.Take(xmlPlace).Any(format => format.IsJson) ? [asJson, asXml] : [asXml, asJson];
    }

    private Offer? OfferOf(string mediaType, Type bodyType)
    {
        if (bodyType == typeof(string) && MediaTypes.Parse(mediaType) is { Type: "text", IsJson: false, IsXml: false })
        {
            return new TextOffer(mediaType);
        }

        // Two formatters may differ only in a parameter, such as profile="CamelCase".
        return formats
            .OrderByDescending(format => mediaType.Contains(';') && format.ListsExactly(mediaType))
            .Select(format => format.OfferOf(mediaType, bodyType))
            .FirstOrDefault(offer => offer is not null);
    }

    private Offer? NotOffered(string mediaType, Type bodyType)
    {
        if (reportedMediaTypes.TryAdd((bodyType, mediaType), true))
        {
            logger.MediaTypeNotOffered(mediaType, bodyType);
        }

        return null;
    }

    private OfferSet? ToSet(IEnumerable<Offer?> candidates)
    {
        Offer[] offers = [.. candidates.OfType<Offer>().DistinctBy(offer => offer.MediaType, StringComparer.OrdinalIgnoreCase)];
        return offers.Length == 0 ? null : new OfferSet(offers, respectBrowserAcceptHeader);
    }
}
