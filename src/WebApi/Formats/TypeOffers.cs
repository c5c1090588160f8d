using System.Net.Http.Formatting;
using System.Web.Http.Tracing;
using ResultGen.Negotiation;
using ResultGen.Offering;

namespace ResultGen.WebApi.Formats;

/// <summary>What the app's formatters can do with a body whose own type may derive from the declared one.</summary>
internal sealed class TypeOffers(HttpConfiguration configuration, FormatterFormat[] formats, Type declaredType, Type bodyType)
    : IOfferSource<Offer>
{
    private readonly HashSet<string> reportedMediaTypes = [];

    public Type BodyType => declaredType;

    public IEnumerable<Offer> Listed()
    {
        var offers = formats.SelectMany(format => format.DefaultOffers(declaredType, bodyType));

        // A string is HTML only where its case declares that.
        return declaredType == typeof(string) ? offers.Where(offer => !MediaTypes.Parse(offer.MediaType).IsHtml) : offers;
    }

    /// <summary>A formatter that lists the media type comes before one that only writes its syntax.</summary>
    public Offer? Formatted(string mediaType)
    {
        var wanted = MediaTypes.Parse(mediaType);
        var listing = formats.Where(format => format.Lists(wanted));
        var sameSyntax = formats.Where(format => format.WritesSyntaxOf(wanted));
        var offers = listing.Concat(sameSyntax).Select(format => format.TryOffer(mediaType, declaredType, bodyType));
        return offers.FirstOrDefault(offer => offer is not null);
    }

    public Offer AsText(string mediaType) => new FormatterOffer<string>(mediaType, new PlainTextFormatter(mediaType));

    /// <summary>The app's own negotiator, which is given the formatters that can write the body.</summary>
    public AppNegotiator? FindAppNegotiator()
    {
        if (AppNegotiator.FindIn(configuration) is not { } negotiator)
        {
            return null;
        }

        var written = Subtypes.AreCoveredBy(declaredType, isJson: false) ? declaredType : bodyType;
        var usable = formats.Where(format => format.CanWrite(written)).Select(format => format.Formatter);
        return AppNegotiator.ForType(written, negotiator, new MediaTypeFormatterCollection(usable));
    }

    public void ReportNotOffered(string mediaType)
    {
        lock (reportedMediaTypes)
        {
            if (!reportedMediaTypes.Add(mediaType))
            {
                return;
            }
        }

        var message = $"{mediaType} is declared for {bodyType} but not offered: no formatter writes it.";
        Log.Notice(configuration, request: null, TraceLevel.Warn, message);
    }
}
