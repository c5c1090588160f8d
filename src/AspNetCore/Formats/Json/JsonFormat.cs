using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;
using ResultGen.Formats.Formatters;
using ResultGen.Problems;

namespace ResultGen.Formats.Json;

/// <summary>JSON by System.Text.Json, with one host's settings.</summary>
/// <param name="options">The host's settings.</param>
/// <param name="mvcFormatter">The stock MVC formatter that this stands in for. It decides the media types, and writes any charset but UTF-8.</param>
internal sealed class JsonFormat(JsonSerializerOptions options, FormatterFormat? mvcFormatter) : IFormat
{
    public bool IsJson => mvcFormatter?.IsJson ?? true;

    public bool IsXml => false;

    public IEnumerable<Offer> DefaultOffers(Type bodyType) =>
        (mvcFormatter?.DefaultOffers(bodyType).Select(offer => offer.MediaType) ?? [MediaTypes.Json])
            .Select(mediaType => OfferOf(mediaType, bodyType))
            .OfType<Offer>();

    public Offer? OfferOf(string mediaType, Type bodyType)
    {
        if (mvcFormatter is null)
        {
            return MediaTypes.Parse(mediaType).IsJson ? new JsonOffer(mediaType, TypeInfoOf(bodyType), otherCharsets: null) : null;
        }

        var stock = mvcFormatter.OfferOf(mediaType, bodyType);
        return stock is not null && MediaTypeHeaderValue.Parse(mediaType).Encoding is null or UTF8Encoding
            ? new JsonOffer(mediaType, TypeInfoOf(bodyType), stock)
            : stock;
    }

    public bool ListsExactly(string mediaType) => mvcFormatter?.ListsExactly(mediaType) == true;

    private JsonTypeInfo TypeInfoOf(Type bodyType)
    {
        var settings = bodyType.IsAssignableTo(typeof(ProblemDetails)) ? ProblemJsonContext.AddTo(options) : options;
        settings.MakeReadOnly();
        return settings.TryGetTypeInfo(bodyType, out var typeInfo)
            ? typeInfo
            : throw new InvalidOperationException(
                $"The response body {bodyType} has no JSON metadata, and reflection is off. List the type with [JsonSerializable] on the app's "
                    + "JsonSerializerContext, and add that context to the TypeInfoResolverChain in ConfigureHttpJsonOptions."
            );
    }
}
