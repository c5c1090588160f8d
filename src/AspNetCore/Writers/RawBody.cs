using ResultGen.CompilerServices;
using ResultGen.Formats;
using ResultGen.Offering;

namespace ResultGen.Writers;

/// <summary>Bytes or a stream, sent as they are under one media type.</summary>
internal sealed class RawBody : BodyHandling
{
    public override BodySchema Schema => BodySchema.Binary;

    public override BodyWriter CreateWriter(ResponseCase declared, WriterSettings settings) => new Writer(declared, settings);

    public override string[] CertainMediaTypes(ResponseCase declared, string[] produces) => [OfferRules.RawMediaType(declared)];

    public override bool MarksApiEndpoint(ResponseCase declared) => false;

    /// <summary>Bytes are not converted, so a type that the case does not declare, as from ?format=xml, would mislabel them.</summary>
    public override OfferSet? Narrow(BodyWriter writer, FormatCatalog formats, IList<string> mediaTypes)
    {
        var declared = mediaTypes.Intersect(writer.Case.ContentTypes, StringComparer.OrdinalIgnoreCase).FirstOrDefault();
        return declared is null ? null : OffersOf(declared);
    }

    private static OfferSet OffersOf(string mediaType) => new([new RawOffer(mediaType)], respectBrowserAcceptHeader: false);

    private sealed class Writer(ResponseCase declared, WriterSettings settings)
        : NegotiatedWriter(declared, OffersOf(OfferRules.RawMediaType(declared)), settings)
    {
        public override async Task WriteAsync(CaseResponse response)
        {
            await using var disposedWhateverHappens = response.Body as Stream;
            await base.WriteAsync(response);
        }
    }
}
