using ResultGen.Cases;
using ResultGen.Contract;
using ResultGen.Formats;
using ResultGen.Negotiation;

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
    public static Dictionary<string, OpenApiMediaType>? Of(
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

    private static bool Covers(string offered, string mediaType) =>
        offered.Equals(mediaType, StringComparison.OrdinalIgnoreCase)
        || (
            offered.EndsWith("/*", StringComparison.Ordinal)
            && (offered == PossibleBody.AnyMediaType || mediaType.StartsWith(offered[..^1], StringComparison.OrdinalIgnoreCase))
        );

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
        var isText = mediaType is { Type: "text", IsJson: false, IsXml: false };
        return body.Kind switch
        {
            BodyKind.Bytes or BodyKind.Stream =>
            [
                isText ? text
                : mediaType.IsJson || mediaType.IsXml ? anything
                : bytes,
            ],
            BodyKind.Problem when mediaType.IsXml => [problemXml ??= schemas.Share(ProblemXmlSchema.Id, ProblemXmlSchema.Create())],

            // A model written as CSV or the like is text, whatever its shape in JSON.
            _ when isText => [text],
            _ when body.IsNullable && mediaType.IsJson => [ValueOf(body), nothing],
            _ => [ValueOf(body)],
        };
    }

    private IOpenApiSchema ValueOf(PossibleBody body) => body.Kind == BodyKind.Text ? text : schemas.SchemaOf(body);
}
