using System.Net.Http.Formatting;
using System.Runtime.CompilerServices;
using System.Web.Http.Controllers;
using System.Web.Http.Services;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Everything about one action's responses that can be worked out once. A request that found no action has a plan too.</summary>
internal sealed class ActionPlan
{
    private static readonly ConditionalWeakTable<object, ActionPlan> Plans = new();

    private readonly Lazy<OfferSet[]> successOffers;

    private ActionPlan(HttpConfiguration configuration, HttpActionDescriptor? action)
    {
        var union = UnionCases.Of(action?.ReturnType);
        Configuration = configuration;
        Options = Installation.OptionsOf(configuration);
        Formats = AppFormats.Of(configuration, Options);
        ReturnsUnion = union is not null;
        Cases = union ?? (action is ReflectedHttpActionDescriptor reflected ? AttributeCases.Of(reflected.MethodInfo) : null) ?? [];
        IsUndeclared = action is not null && Cases.Length == 0;
        ReturnsNotAcceptable =
            Options.ReturnNotAcceptable
            || Decorator.GetInner(configuration.Services.GetContentNegotiator())
                is DefaultContentNegotiator { ExcludeMatchOnTypeOnly: true };
        successOffers = new(FindSuccessOffers, LazyThreadSafetyMode.PublicationOnly);
    }

    public HttpConfiguration Configuration { get; }

    public ResultGenOptions Options { get; }

    public AppFormats Formats { get; }

    /// <summary>The cases of the union or of a check-only action.</summary>
    public ResponseCase[] Cases { get; }

    /// <summary>Whether there is an action, and it does not use ResultGen.</summary>
    public bool IsUndeclared { get; }

    /// <summary>Whether a successful response depends on <c>Accept</c>, which a 304 has to repeat (RFC 9110, section 15.4.5).</summary>
    public bool SuccessVaries => Array.Exists(successOffers.Value, offers => offers.Varies);

    private bool ReturnsUnion { get; }

    private bool ReturnsNotAcceptable { get; }

    public static ActionPlan Of(HttpRequestMessage request) =>
        request.GetActionDescriptor() is { } action
            ? Of(action)
            : Plans.GetValue(request.GetConfiguration(), static configuration => new((HttpConfiguration)configuration, action: null));

    // Tracing wraps the descriptor anew for each request.
    public static ActionPlan Of(HttpActionDescriptor action) =>
        Plans.GetValue(Decorator.GetInner(action), static inner =>
            new(((HttpActionDescriptor)inner).Configuration, (HttpActionDescriptor)inner)
        );

    /// <summary>Whether 406 is on, and no successful answer could be sent in a format that the request accepts.</summary>
    public bool IsNotAcceptableTo(HttpRequestMessage request) =>
        ReturnsNotAcceptable
        && successOffers.Value is { Length: > 0 } offers
        && !Array.Exists(offers, offered => offered.IsAcceptableTo(request));

    /// <summary>Whether a check-only action has declared this very answer, which error handling must then leave alone.</summary>
    public bool DeclaresOwn(int statusCode, Type? bodyType) =>
        !ReturnsUnion
        && Array.Exists(Cases, declared =>
            !declared.FromPipeline && declared.Statuses.Contains(statusCode) && declared.BodyType == bodyType
        );

    /// <summary>Empty when a wrapped or relayed success leaves the formats unknown.</summary>
    private OfferSet[] FindSuccessOffers()
    {
        var successes = Array.FindAll(Cases, declared => declared is { FromPipeline: false, BodyType: not null, Statuses.First: < 400 });
        return Array.TrueForAll(successes, AppFormats.HasOffers)
            ? Array.ConvertAll(successes, declared => Formats.OffersFor(declared, body: null))
            : [];
    }
}
