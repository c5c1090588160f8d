using System.Collections.Concurrent;
using System.Net.Http.Formatting;
using System.Runtime.CompilerServices;
using ResultGen.CompilerServices;

namespace ResultGen.WebApi.Formats;

/// <summary>Remembers what the formatters of an app, or of a controller that has its own, offer for each body.</summary>
internal sealed class AppFormats
{
    private static readonly ConditionalWeakTable<MediaTypeFormatterCollection, AppFormats> Known = new();
    private static readonly Lazy<AppFormats> Unchanged = new(() => new(new HttpConfiguration(), new ResultGenOptions()));

    private readonly ConcurrentDictionary<(ResponseCase, Type), OfferSet> caseOffers = new();
    private readonly ConcurrentDictionary<(Type, Type), OfferSet> errorOffers = new();
    private readonly OfferRules rules;
    private readonly ResultGenOptions options;

    private AppFormats(HttpConfiguration configuration, ResultGenOptions options)
    {
        rules = new OfferRules(configuration);
        this.options = options;
    }

    /// <summary>Web API's own JSON and XML, with none of the app's settings.</summary>
    public static AppFormats Stock => Unchanged.Value;

    public static AppFormats ForConfiguration(HttpConfiguration configuration, ResultGenOptions options) =>
        Known.GetValue(configuration.Formatters, _ => new(configuration, options));

    /// <summary>The offers for this body or, given null, for the declared type. A subtype may have fewer.</summary>
    public OfferSet OffersForCase(ResponseCase declared, object? body, IOfferSource source)
    {
        var bodyType = body?.GetType() ?? declared.BodyType!;
        if (caseOffers.TryGetValue((declared, bodyType), out var known))
        {
            return known;
        }

        var offers = ToSet(source.ListOffers(rules, declared, bodyType), bodyType, declared.ContentTypes);
        return caseOffers.GetOrAdd((declared, bodyType), offers);
    }

    /// <summary>The offers for an error that no action returned.</summary>
    public OfferSet OffersForError(Type declaredType, object? body)
    {
        var bodyType = body?.GetType() ?? declaredType;
        if (errorOffers.TryGetValue((declaredType, bodyType), out var known))
        {
            return known;
        }

        var offers = ToSet(rules.ForError(declaredType, bodyType), bodyType, contentTypes: []);
        return errorOffers.GetOrAdd((declaredType, bodyType), offers);
    }

    private OfferSet ToSet(IEnumerable<Offer> candidates, Type bodyType, string[] contentTypes)
    {
        var byMediaType = candidates.GroupBy(offer => offer.MediaType, StringComparer.OrdinalIgnoreCase);
        var offers = byMediaType.Select(same => same.First()).ToArray();
        if (offers.Length == 0)
        {
            var wanted = contentTypes.Length == 0 ? "any format" : string.Join(" or ", contentTypes);
            throw new InvalidOperationException(
                $"No formatter can write {bodyType} as {wanted}. Add one to config.Formatters, or change ContentTypes."
            );
        }

        return new OfferSet(offers, options.RespectBrowserAcceptHeader);
    }
}
