using ResultGen.Negotiation;
using ResultGen.ResponseList;
using ResultGen.Writers;

namespace ResultGen.OpenApiWriter;

/// <summary>Gives each media type of a response the schema of every body that can be sent in it.</summary>
internal sealed class ResponseContent(ISchemaSource schemas)
{
    private readonly OpenApiSchema anything = new();
    private readonly OpenApiSchema text = new() { Type = JsonSchemaType.String };
    private readonly OpenApiSchema bytes = new() { Type = JsonSchemaType.String, Format = "binary" };
    private readonly OpenApiSchema nothing = new() { Type = JsonSchemaType.Null };
    private IOpenApiSchema? problemXml;

    /// <param name="possible">The responses that share a status.</param>
    /// <param name="known">The content that the generator and earlier filters wrote.</param>
    /// <param name="schemas">The generator's schemas.</param>
    public static Dictionary<string, OpenApiMediaType>? Describe(
        List<PossibleResponse> possible,
        IDictionary<string, OpenApiMediaType>? known,
        ISchemaSource schemas
    )
    {
        var offers = possible
            .Select(response => response.Body)
            .OfType<PossibleBody>()
            .SelectMany(body => body.MediaTypes().Select(mediaType => (MediaType: mediaType, Body: body)))
            .ToList();
        var writer = new ResponseContent(schemas);
        var content = new Dictionary<string, OpenApiMediaType>(StringComparer.OrdinalIgnoreCase);
        foreach (var mediaType in offers.Select(offer => offer.MediaType).Distinct(content.Comparer))
        {
            // A client reads only the most specific entry, so that entry must also hold what a wildcard lets through.
            var bodies = offers.Where(offer => Covers(offer.MediaType, mediaType)).Select(offer => offer.Body);
            var entry = known is not null && known.TryGetValue(mediaType, out var kept) ? kept : new();
            entry.Schema = writer.SchemaOf(bodies, MediaTypes.Parse(mediaType));
            content[mediaType] = entry;
        }

        return content.Count > 0 ? content : null;
    }

    private static bool Covers(string offered, string mediaType)
    {
        if (offered == MediaTypes.Any || offered.Equals(mediaType, StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        return offered.EndsWith("/*", StringComparison.Ordinal) && mediaType.StartsWith(offered[..^1], StringComparison.OrdinalIgnoreCase);
    }

    private IOpenApiSchema SchemaOf(IEnumerable<PossibleBody> bodies, MediaRange mediaType)
    {
        List<IOpenApiSchema> variants =
        [
            .. bodies.SelectMany(body => VariantsOf(body, mediaType)).Distinct().OrderBy(variant => variant == nothing),
        ];
        return variants is [var only] ? only : new OpenApiSchema { AnyOf = variants };
    }

    private IOpenApiSchema[] VariantsOf(PossibleBody body, MediaRange mediaType)
    {
        // Whatever is written as CSV or the like is text, whatever its shape in JSON.
        if (mediaType.IsFreeText)
        {
            return [text];
        }

        if (body.IsProblem && mediaType.IsXml)
        {
            return [problemXml ??= schemas.Share(ProblemXmlSchema.Id, ProblemXmlSchema.Create())];
        }

        return body.Schema switch
        {
            BodySchema.OfType => OrNull(schemas.SchemaOf(body), body, mediaType),
            BodySchema.Text => OrNull(text, body, mediaType),
            BodySchema.Binary or BodySchema.Unknown => [mediaType.IsJson || mediaType.IsXml ? anything : bytes],
        };
    }

    private IOpenApiSchema[] OrNull(IOpenApiSchema value, PossibleBody body, MediaRange mediaType) =>
        body.IsNullable && mediaType.IsJson ? [value, nothing] : [value];
}
