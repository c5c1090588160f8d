using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ResultGen.CompilerServices;
using ResultGen.Offering;

namespace ResultGen.WebApi.Formats;

/// <summary>Remembers what the formatters of an app, or of a controller that has its own, offer for each body.</summary>
internal sealed class AppFormats
{
    private static readonly ConditionalWeakTable<HttpConfiguration, AppFormats> Known = new();
    private static readonly Lazy<AppFormats> Unchanged = new(() => new(new HttpConfiguration(), new ResultGenOptions()));

    private readonly ConcurrentDictionary<(ResponseCase, Type), OfferSet> caseOffers = new();
    private readonly ConcurrentDictionary<(Type, Type), OfferSet> errorOffers = new();
    private readonly ConcurrentDictionary<(Type, Type), TypeOffers> offersByType = new();
    private readonly HttpConfiguration configuration;
    private readonly FormatterFormat[] formats;
    private readonly ResultGenOptions options;

    private AppFormats(HttpConfiguration configuration, ResultGenOptions options)
    {
        this.configuration = configuration;
        formats = [.. configuration.Formatters.Select(formatter => new FormatterFormat(configuration, formatter))];
        this.options = options;
    }

    /// <summary>Web API's own JSON and XML, with none of the app's settings.</summary>
    public static AppFormats Stock => Unchanged.Value;

    public static AppFormats ForConfiguration(HttpConfiguration configuration, ResultGenOptions options) =>
        Known.GetValue(configuration, _ => new(configuration, options));

    /// <summary>The offers for this body or, given null, for the declared type. A subtype may have fewer.</summary>
    public OfferSet OffersForCase(ResponseCase declared, object? body, INegotiatedBody kind)
    {
        var bodyType = body?.GetType() ?? declared.BodyType!;
        if (caseOffers.TryGetValue((declared, bodyType), out var known))
        {
            return known;
        }

        var source = SourceFor(declared.BodyType!, bodyType);
        var offers = ToSet(kind.ListOffers(source, declared), source, bodyType, declared.ContentTypes);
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

        var source = SourceFor(declaredType, bodyType);
        var usual = OfferRules.Default(source, addPlainText: true);
        var offers = ToSet(OfferRules.ForError(usual), source, bodyType, contentTypes: []);
        return errorOffers.GetOrAdd((declaredType, bodyType), offers);
    }

    private TypeOffers SourceFor(Type declaredType, Type bodyType) =>
        offersByType.GetOrAdd((declaredType, bodyType), _ => new(configuration, formats, declaredType, bodyType));

    private OfferSet ToSet(List<Offer> offers, TypeOffers source, Type bodyType, string[] contentTypes)
    {
        if (offers.Count == 0)
        {
            throw OfferRules.NothingOffered(bodyType, contentTypes, whereToAdd: "to config.Formatters");
        }

        var isRaw = offers[0].Formatter is null;
        var appNegotiator = isRaw ? null : source.FindAppNegotiator();
        return new([.. offers], options.RespectBrowserAcceptHeader, appNegotiator, isDeclared: contentTypes.Length > 0);
    }
}
