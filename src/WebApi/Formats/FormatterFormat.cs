using System.Collections.Concurrent;
using System.Net.Http.Formatting;
using System.Runtime.Serialization;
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
    private readonly bool isJson;
    private readonly bool isXml;

    public FormatterFormat(HttpConfiguration configuration, MediaTypeFormatter formatter)
    {
        this.configuration = configuration;
        this.formatter = formatter;
        listed = [.. formatter.SupportedMediaTypes.Select(mediaType => (mediaType.ToString(), Parse(mediaType.ToString())))];
        isJson = listed.Any(own => own.Range is { Type: "application", Subtype: "json" });
        isXml = listed.Any(own => own.Range is { Type: "application", Subtype: "xml" });
    }

    public static MediaRange Parse(string mediaType) =>
        AcceptReader.ReadOne(mediaType) ?? throw new InvalidOperationException($"'{mediaType}' is not a media type.");

    /// <summary>
    /// What the formatter offers when nothing is declared. A client that asks for <c>text/json</c>, which no standard defines,
    /// gets <c>application/json</c>. Apps list <c>text/html</c> to show JSON to browsers, which then take it for a page.
    /// </summary>
    public IEnumerable<Offer> DefaultOffers(Type declaredType, Type bodyType) =>
        listed
            .Where(own => !(isJson && own.Range is { Type: "text", Subtype: "json" or "html" }))
            .Select(own => Create(own.Text, declaredType, bodyType))
            .OfType<Offer>();

    public bool Lists(MediaRange wanted) => listed.Any(own => (own.Range.Type, own.Range.Subtype) == (wanted.Type, wanted.Subtype));

    /// <summary>Web API's formatters cannot list <c>application/*+json</c>, as those of ASP.NET Core do.</summary>
    public bool WritesSyntaxOf(MediaRange wanted) => wanted.Type == "application" && ((isJson && wanted.IsJson) || (isXml && wanted.IsXml));

    /// <summary>The offer of a media type, or null if the formatter cannot write the body.</summary>
    public Offer? Create(string mediaType, Type declaredType, Type bodyType)
    {
        var written = Subtypes.AreCoveredBy(declaredType, isJson) ? declaredType : bodyType;
        return supportedTypes.GetOrAdd(written, type => new(() => Probe(type))).Value
            ? (Offer)Activator.CreateInstance(typeof(FormatterOffer<>).MakeGenericType(written), mediaType, formatter)
            : null;
    }

    /// <summary>The XML formatter gives no reason for a refusal, and with DataContractSerializer it does not look at the type's members.</summary>
    private static string? WhyNotXml(XmlMediaTypeFormatter xml, Type type, bool isAccepted)
    {
        try
        {
            if (!xml.UseXmlSerializer && (!isAccepted || xml.InvokeGetSerializer(type, null, null) is DataContractSerializer))
            {
                new XsdDataContractExporter().Export(type);
            }
            else if (!isAccepted)
            {
                xml.CreateXmlSerializer(type);
            }

            return null;
        }
        catch (Exception exception)
        {
            // A type may have no schema for other reasons, and still be written.
            return exception is InvalidDataContractException || !isAccepted ? exception.GetBaseException().Message : null;
        }
    }

    private bool Probe(Type type)
    {
        var own = Decorator.GetInner(formatter);
        var isAccepted = formatter.CanWriteType(type);
        var cause = own.GetType() == typeof(XmlMediaTypeFormatter) ? WhyNotXml((XmlMediaTypeFormatter)own, type, isAccepted) : null;
        if (isAccepted && cause is null)
        {
            return true;
        }

        // The form formatters only read, so there is nothing to explain.
        if (own is not FormUrlEncodedMediaTypeFormatter)
        {
            var message = $"{own.GetType().Name} is not offered for {type}: {cause ?? "the formatter does not write this type."}";
            Log.Notice(configuration, request: null, cause is null ? TraceLevel.Info : TraceLevel.Warn, message);
        }

        return false;
    }
}
