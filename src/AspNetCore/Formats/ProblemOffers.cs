using System.Text.Json;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>By default a problem is offered as problem+json, and as problem+xml where the app has an XML formatter.</summary>
internal static class ProblemOffers
{
    public static Offer[] Find(TypeOffers source, IFormat[] formats, JsonSerializerOptions json)
    {
        var builtIn = new JsonFormat(json, mvcFormatter: null);
        var asJson = source.Formatted(MediaTypes.ProblemJson) ?? builtIn.OfferOf(MediaTypes.ProblemJson, source.BodyType, position: 0)!;
        var xmlPosition = Array.FindIndex(formats, format => format.IsXml && !IsOData(format));
        if (xmlPosition < 0)
        {
            return [asJson];
        }

        var byOwnFormatter = source.Formatted(MediaTypes.ProblemXml, IsOwnXml);
        var asXml = byOwnFormatter ?? new ProblemXmlOffer(asJson);
        var jsonIsFirst = formats.Take(xmlPosition).Any(format => format.IsJson && !IsOData(format));
        return jsonIsFirst ? [asJson, asXml] : [asXml, asJson];
    }

    /// <summary>The offers of a case's <c>ContentTypes</c>, of which the problem's own two are written as they usually are.</summary>
    public static Offer[] Declared(TypeOffers source, IReadOnlyList<Offer> usual, string[] mediaTypes)
    {
        Offer? OfferOf(string mediaType) =>
            mediaType is MediaTypes.ProblemJson or MediaTypes.ProblemXml
                ? usual.FirstOrDefault(offer => offer.MediaType == mediaType)
                : source.Formatted(mediaType);

        return [.. mediaTypes.Distinct().Select(OfferOf).OfType<Offer>()];
    }

    private static bool IsOData(IFormat format) =>
        format is FormatterFormat { Formatter: var formatter } && ODataRoutes.IsODataFormatter(formatter);

    private static bool IsOwnXml(IFormat format) =>
        format is FormatterFormat { IsXml: true } xml && xml.Formatter.GetType().Assembly != typeof(XmlSerializerOutputFormatter).Assembly;
}
