using System.Collections.Concurrent;
using System.Net.Http.Formatting;
using System.Web.Http.Services;
using System.Web.Http.Tracing;
using ResultGen.Negotiation;

namespace ResultGen.WebApi.Formats;

/// <summary>One of the app's formatters, and what it has been found to write.</summary>
internal sealed class FormatterFormat
{
    private readonly ConcurrentDictionary<Type, Lazy<bool>> supportedTypes = new();
    private readonly HttpConfiguration configuration;
    private readonly MediaTypeFormatter formatter;
    private readonly (string Text, MediaRange Range)[] listed;
    private readonly XmlMediaTypeFormatter? stockXml;
    private readonly bool isJson;
    private readonly bool isXml;

    public FormatterFormat(HttpConfiguration configuration, MediaTypeFormatter formatter)
    {
        this.configuration = configuration;
        this.formatter = formatter;
        listed = [.. formatter.SupportedMediaTypes.Select(mediaType => (mediaType.ToString(), MediaTypes.Parse(mediaType.ToString())))];
        isJson = listed.Any(own => own.Range is { Type: "application", Subtype: "json" });
        isXml = listed.Any(own => own.Range is { Type: "application", Subtype: "xml" });

        var untraced = Decorator.GetInner(formatter);
        stockXml = untraced.GetType() == typeof(XmlMediaTypeFormatter) ? (XmlMediaTypeFormatter)untraced : null;
    }

    public MediaTypeFormatter Formatter => formatter;

    /// <summary>What the formatter lists. Apps list <c>text/html</c> to show JSON to browsers, which then take it for a page.</summary>
    public IEnumerable<Offer> DefaultOffers(Type declaredType, Type bodyType) =>
        listed.Where(own => !IsWithheld(own.Range)).Select(own => TryOffer(own.Text, declaredType, bodyType)).OfType<Offer>();

    public bool Lists(MediaRange wanted) => listed.Any(own => (own.Range.Type, own.Range.Subtype) == (wanted.Type, wanted.Subtype));

    /// <summary>Web API's formatters cannot list <c>application/*+json</c>, as those of ASP.NET Core do.</summary>
    public bool WritesSyntaxOf(MediaRange wanted)
    {
        if (wanted.Type != "application")
        {
            return false;
        }

        var bothJson = isJson && wanted.IsJson;
        var bothXml = isXml && wanted.IsXml;
        return bothJson || bothXml;
    }

    /// <summary>The offer of a media type, or null if the formatter cannot write the body.</summary>
    public Offer? TryOffer(string mediaType, Type declaredType, Type bodyType)
    {
        var written = Subtypes.AreCoveredBy(declaredType, isJson) ? declaredType : bodyType;
        if (stockXml is not null)
        {
            written = XmlSupport.WritableTypeFor(stockXml, written);
        }

        if (!CanWrite(written))
        {
            return null;
        }

        return (Offer)Activator.CreateInstance(typeof(FormatterOffer<>).MakeGenericType(written), mediaType, formatter);
    }

    public bool CanWrite(Type type) => supportedTypes.GetOrAdd(type, _ => new(() => Probe(type))).Value;

    private bool IsWithheld(MediaRange own) => isJson && own.IsHtml;

    private bool Probe(Type type)
    {
        var own = Decorator.GetInner(formatter);
        var isAccepted = formatter.CanWriteType(type);
        var obstacle = stockXml is null ? null : XmlSupport.FindObstacle(stockXml, type, isAccepted);
        if (obstacle is not null)
        {
            ReportNotOffered(own, type, TraceLevel.Warn, obstacle);
            return false;
        }

        // The form formatters only read, so there is nothing to explain.
        if (!isAccepted && own is not FormUrlEncodedMediaTypeFormatter)
        {
            ReportNotOffered(own, type, TraceLevel.Info, "the formatter does not write this type.");
        }

        return isAccepted;
    }

    private void ReportNotOffered(MediaTypeFormatter own, Type type, TraceLevel level, string reason) =>
        Log.Notice(configuration, request: null, level, $"{own.GetType().Name} is not offered for {type}: {reason}");
}
