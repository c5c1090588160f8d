using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Formats;
using ResultGen.Negotiation;

namespace ResultGen.Writers;

/// <summary>An object, written by a formatter in the negotiated format.</summary>
internal class ModelBody : BodyHandling
{
    public override BodySchema Schema => BodySchema.OfType;

    protected virtual string DefaultMediaType => MediaTypes.Json;

    public sealed override BodyWriter CreateWriter(ResponseCase declared, WriterSettings settings) =>
        XmlSerializerProbe.IsSequence(declared.BodyType!)
            ? new SequenceWriter(declared, settings)
            : new NegotiatedWriter(declared, FindOffers(declared, settings), settings);

    public sealed override string[] CertainMediaTypes(ResponseCase declared, string[] produces)
    {
        var chosen = declared.ContentTypes.Length > 0 ? declared.ContentTypes : produces;
        return chosen.Length > 0 ? chosen : [DefaultMediaType];
    }

    public sealed override OfferSet? Narrow(BodyWriter writer, FormatCatalog formats, IList<string> mediaTypes) =>
        formats.OffersAmong(writer.Case.BodyType!, mediaTypes);

    private static OfferSet FindOffers(ResponseCase declared, WriterSettings settings)
    {
        var (formats, bodyType) = (settings.Style.Formats, declared.BodyType!);
        if (declared.ContentTypes.Length > 0)
        {
            return formats.OffersDeclared(bodyType, declared.ContentTypes, declared.Items as ItemReader);
        }

        // [Produces] speaks for a whole action or controller, and may not suit the body of one of its errors.
        return formats.OffersAmong(bodyType, settings.Produces) ?? formats.OffersFor(bodyType);
    }

    private sealed class SequenceWriter(ResponseCase declared, WriterSettings settings)
        : NegotiatedWriter(declared, FindOffers(declared, settings), settings)
    {
        public override async Task WriteAsync(CaseResponse response)
        {
            using var disposedEvenIfUnread = response.Body as IReceivedSequence;
            await base.WriteAsync(response);
        }
    }
}

/// <summary>A string, which is negotiated as a model is and is plain text by default.</summary>
internal sealed class TextBody : ModelBody
{
    public override BodySchema Schema => BodySchema.Text;

    protected override string DefaultMediaType => MediaTypes.PlainText;
}
