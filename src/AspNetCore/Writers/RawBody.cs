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

    public override OfferSet Narrow(BodyWriter writer, FormatCatalog formats, IList<string> mediaTypes) => OffersOf(mediaTypes[0]);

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
