using ResultGen.CompilerServices;
using ResultGen.Formats;
using ResultGen.Offering;

namespace ResultGen.Writers;

/// <summary>Bytes or a stream, sent as they are under the media type that the action chooses.</summary>
internal sealed class RawBody : BodyHandling
{
    public override BodySchema Schema => BodySchema.Binary;

    public override BodyWriter CreateWriter(ResponseCase declared, WriterSettings settings) => new Writer(declared, settings);

    public override string[] CertainMediaTypes(ResponseCase declared, string[] produces) => RawMediaTypes.DeclaredBy(declared);

    public override bool MarksApiEndpoint(ResponseCase declared) => false;

    /// <summary>Bytes are not converted, so a type that the case does not declare, as from ?format=xml, would mislabel them.</summary>
    public override OfferSet? Narrow(BodyWriter writer, FormatCatalog formats, IList<string> mediaTypes)
    {
        var declared = mediaTypes.Intersect(RawMediaTypes.Concrete(writer.Case), StringComparer.OrdinalIgnoreCase).FirstOrDefault();
        return declared is null ? null : new([new RawOffer(declared)], respectBrowserAcceptHeader: false);
    }

    private static OfferSet OffersOf(ResponseCase declared) =>
        new(RawMediaTypes.Concrete(declared).Select(mediaType => new RawOffer(mediaType)), respectBrowserAcceptHeader: false)
        {
            MediaTypes = RawMediaTypes.DeclaredBy(declared),
            Varies = false,
        };

    private sealed class Writer(ResponseCase declared, WriterSettings settings) : NegotiatedWriter(declared, OffersOf(declared), settings)
    {
        private readonly bool needsChoice = RawMediaTypes.NeedsChoice(declared);

        public override async Task WriteAsync(CaseResponse response)
        {
            await using var disposedWhateverHappens = response.Body as Stream;
            await base.WriteAsync(response);
        }

        protected override Task WriteBodyAsync(CaseResponse response, Offer offer)
        {
            var chosen = RawMediaTypes.Chosen(response.Union.Headers);
            if (chosen is null && needsChoice)
            {
                throw RawMediaTypes.NoChoice(Case);
            }

            var whole = chosen is null ? offer : new RawOffer(chosen);
            var hasRanges = Settings.ServesRanges && response.StatusCode == StatusCodes.Status200OK && RangeOffer.CanServe(response.Body);
            return hasRanges ? WriteWithRangesAsync(response, whole) : base.WriteBodyAsync(response, whole);
        }

        private async Task WriteWithRangesAsync(CaseResponse response, Offer whole)
        {
            var httpContext = response.HttpContext;
            var asksForRange = httpContext.Request.Headers.Range.Count > 0 && !response.MustBeWhole;
            httpContext.Response.Headers.AcceptRanges = "bytes";
            await base.WriteBodyAsync(response, asksForRange ? new RangeOffer(whole.MediaType) : whole);
            if (httpContext.Response is not { StatusCode: StatusCodes.Status416RangeNotSatisfiable, HasStarted: false } refusal)
            {
                return;
            }

            // The framework's length of 0 keeps status code pages out, but UseResultGenErrors promises every error a body.
            ResponseHead.LeaveBodyOut(refusal);
            refusal.ContentLength = Settings.Options.Errors.IsInPipeline ? null : 0;
        }
    }
}
