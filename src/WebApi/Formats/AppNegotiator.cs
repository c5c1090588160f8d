using System.Net.Http.Formatting;
using System.Web.Http.Services;
using ResultGen.Negotiation;

namespace ResultGen.WebApi.Formats;

/// <summary>An <see cref="IContentNegotiator"/> that the app has written, asked about one type of body.</summary>
internal abstract class AppNegotiator
{
    /// <summary>Null where the app has the framework's negotiator, whose place ResultGen's rules take.</summary>
    public static IContentNegotiator? FindIn(HttpConfiguration configuration)
    {
        var negotiator = configuration.Services.GetContentNegotiator();
        var isFrameworks = negotiator is null || Decorator.GetInner(negotiator).GetType() == typeof(DefaultContentNegotiator);
        return isFrameworks ? null : negotiator;
    }

    public static AppNegotiator ForType(Type type, IContentNegotiator negotiator, MediaTypeFormatterCollection formatters) =>
        (AppNegotiator)Activator.CreateInstance(typeof(Typed<>).MakeGenericType(type), negotiator, formatters);

    /// <summary>Its choice for this request, or null if it finds nothing acceptable.</summary>
    public abstract Offer? Ask(HttpRequestMessage request);

    /// <summary>What a client that accepts one media type gets, or null if it is refused.</summary>
    public string? PredictMediaType(HttpConfiguration configuration, string accept)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "http://localhost/");
        request.SetConfiguration(configuration);
        request.Headers.TryAddWithoutValidation(VaryHeader.Accept, accept);
        try
        {
            return Ask(request)?.MediaType;
        }
        catch (Exception)
        {
            // It needs more of a real request than this one has, which must not cost the app its document.
            return MediaTypes.Any;
        }
    }

    private sealed class Typed<TBody>(IContentNegotiator negotiator, MediaTypeFormatterCollection formatters) : AppNegotiator
    {
        public override Offer? Ask(HttpRequestMessage request) =>
            negotiator.Negotiate(typeof(TBody), request, formatters) is { } result ? new Chosen<TBody>(result) : null;
    }

    /// <summary>The negotiator has made the formatter's instance for the request, and has settled the charset.</summary>
    private sealed class Chosen<TBody>(ContentNegotiationResult result) : Offer(result.MediaType?.MediaType ?? "")
    {
        public override HttpContent CreateContent(HttpRequestMessage request, object? body, bool isError) =>
            FormatterContent.Create<TBody>(body, result.Formatter, result.MediaType, isXmlError: isError && IsXml);
    }
}
