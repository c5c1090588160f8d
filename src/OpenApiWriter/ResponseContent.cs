using ResultGen.Negotiation;
using ResultGen.ResponseList;
using ResultGen.Writers;

namespace ResultGen.OpenApiWriter;

/// <summary>Gives each media type of a response the schema of every body that can be sent in it.</summary>
internal sealed class ResponseContent(List<PossibleBody> allBodies, ISchemaSource schemas)
{
    private readonly OpenApiSchema anything = new();
    private readonly OpenApiSchema text = new() { Type = JsonSchemaType.String };
    private readonly OpenApiSchema bytes = new() { Type = JsonSchemaType.String, Format = "binary" };
    private IOpenApiSchema? problem;
    private IOpenApiSchema? problemXml;

    /// <param name="response">The response, with the content that the generator and earlier filters wrote.</param>
    /// <param name="possible">The responses that share its status.</param>
    /// <param name="schemas">The generator's schemas.</param>
    public static void Write(OpenApiResponse response, List<PossibleResponse> possible, ISchemaSource schemas)
    {
        List<PossibleBody> bodies = [.. possible.Select(one => one.Body).OfType<PossibleBody>()];
        var writer = new ResponseContent(bodies, schemas);
        var content = new List<(string, OpenApiMediaType)>();
        foreach (var mediaType in bodies.SelectMany(body => body.MediaTypes()).Distinct(StringComparer.OrdinalIgnoreCase))
        {
            var entry = ObjectModel.FindContent(response, mediaType) ?? new();
            entry.Schema = writer.SchemaOf(mediaType);
            content.Add((mediaType, entry));
        }

        ObjectModel.SetContent(response, content);
    }

    /// <summary>A client reads only the most specific entry, so that entry must also hold what a wildcard lets through.</summary>
    private static bool IsSentAs(PossibleBody body, string mediaType) =>
        body.MediaTypes()
            .Any(offered => offered.Equals(mediaType, StringComparison.OrdinalIgnoreCase) || IsWildcardFor(body, offered, mediaType));

    private static bool IsWildcardFor(PossibleBody body, string offered, string mediaType)
    {
        var range = MediaTypes.Parse(offered);
        return !body.IsGuess && range.Subtype == "*" && (range.IsAnything || range.Type == MediaTypes.Parse(mediaType).Type);
    }

    private IOpenApiSchema SchemaOf(string mediaType)
    {
        var range = MediaTypes.Parse(mediaType);
        var bodies = allBodies.FindAll(body => IsSentAs(body, mediaType));
        if (bodies.Exists(body => !body.IsGuess))
        {
            bodies.RemoveAll(body => body is { IsGuess: true, IsProblem: false });
        }

        // Of two bodies with one type, each would get XML names of its own.
        var distinct = bodies.DistinctBy(body => (body.Type, range.IsXml ? null : body.Style, body.IsUnknown, body.IsItemStream));
        List<IOpenApiSchema> variants = [.. distinct.Select(body => SchemaOf(body, mediaType, range)).Distinct()];
        var allowsNull = range.IsJson && bodies.Exists(body => body is { IsNullable: true, Schema: BodySchema.OfType or BodySchema.Text });
        if (variants is [var only])
        {
            return allowsNull ? NullableSchema.Of(only, schemas) : only;
        }

        return new OpenApiSchema { AnyOf = allowsNull ? [.. variants, NullableSchema.Null()] : variants };
    }

    private IOpenApiSchema SchemaOf(PossibleBody body, string mediaType, MediaRange range)
    {
        if (body.IsUnknown)
        {
            return anything;
        }

        // Whatever is written as CSV or the like is text, whatever its shape in JSON.
        if (range.IsFreeText && !body.IsItemStream)
        {
            return text;
        }

        if (body.IsProblem)
        {
            return range.IsXml ? ProblemXml() : Problem();
        }

        return body.Schema switch
        {
            BodySchema.OfType => WithXmlNames(schemas.SchemaOf(body), body, mediaType),
            BodySchema.Text => WithXmlNames(text, body, mediaType),
            BodySchema.Binary or BodySchema.Unknown => range.IsJson || range.IsXml ? anything : bytes,
        };
    }

    /// <summary>A client takes the schema of just one media type, so each has all the problems of the status.</summary>
    private IOpenApiSchema Problem() => problem ??= ProblemSchema.Covering(allBodies.FindAll(body => body.IsProblem), schemas);

    private IOpenApiSchema ProblemXml() => problemXml ??= schemas.Share(ProblemXmlSchema.Id, ProblemXmlSchema.Create());

    private IOpenApiSchema WithXmlNames(IOpenApiSchema schema, PossibleBody body, string mediaType)
    {
        var name = MediaTypes.WithoutParameters(mediaType);
        var offer = body.Offers?.Invoke().Listed.FirstOrDefault(listed => MediaTypes.WithoutParameters(listed.MediaType) == name);
        return XmlNaming.Of(offer?.Formatter) is { } naming ? new XmlObjects(naming, body, schemas).AddToRoot(schema) : schema;
    }
}
