using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>JSON by System.Text.Json, with the settings of controllers or of minimal APIs.</summary>
/// <param name="options">The settings.</param>
/// <param name="mvcFormatter">The stock MVC formatter that this stands in for. It decides the media types, and writes any charset but UTF-8.</param>
internal sealed class JsonFormat(JsonSerializerOptions options, FormatterFormat? mvcFormatter) : IFormat
{
    public bool IsJson => mvcFormatter?.IsJson ?? true;

    public bool IsXml => false;

    public IEnumerable<Offer> ListedOffers(Type bodyType, int position)
    {
        var mediaTypes = mvcFormatter?.ListedMediaTypes(bodyType) ?? [MediaTypes.Json];
        return mediaTypes.Select(mediaType => OfferOf(mediaType, bodyType, position)).OfType<Offer>();
    }

    public Offer? OfferOf(string mediaType, Type bodyType, int position)
    {
        var stock = mvcFormatter?.OfferOf(mediaType, bodyType, position);
        var writesIt = mvcFormatter is null ? MediaTypes.Parse(mediaType).IsJson : stock is not null;
        if (!writesIt)
        {
            return null;
        }

        var isUtf8 = MediaTypeHeaderValue.Parse(mediaType).Encoding is null or UTF8Encoding;
        return stock is null || isUtf8 ? new JsonOffer(mediaType, TypeInfoOf(bodyType), stock) { Position = position } : stock;
    }

    public bool ListsExactly(string mediaType) => mvcFormatter?.ListsExactly(mediaType) == true;

    private JsonTypeInfo TypeInfoOf(Type bodyType)
    {
        var settings = bodyType.IsAssignableTo(typeof(ProblemDetails)) ? ProblemJsonContext.AddTo(options) : options;
        settings.MakeReadOnly();
        if (settings.TryGetTypeInfo(bodyType, out var typeInfo))
        {
            return typeInfo;
        }

        throw new InvalidOperationException(
            $"The response body {bodyType} has no JSON metadata, and reflection is off. List the type with [JsonSerializable] on the app's "
                + "JsonSerializerContext, and add that context to the TypeInfoResolverChain in ConfigureHttpJsonOptions."
        );
    }
}
