using System.Text.Json;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>A problem is always offered as problem+json, and as problem+xml where the app has an XML formatter.</summary>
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

    private static bool IsOData(IFormat format) =>
        format is FormatterFormat { Formatter: var formatter } && ODataRoutes.IsODataFormatter(formatter);

    private static bool IsOwnXml(IFormat format) =>
        format is FormatterFormat { IsXml: true } xml && xml.Formatter.GetType().Assembly != typeof(XmlSerializerOutputFormatter).Assembly;
}
