using ResultGen.CompilerServices;
using ResultGen.Formats;

namespace ResultGen.Writers;

/// <summary>Sends the responses of one case, on one endpoint.</summary>
internal abstract class BodyWriter(ResponseCase declared)
{
    public ResponseCase Case { get; } = declared;

    /// <summary>What the case offers, or null where it has no body, or a wrapped result or an upstream decides.</summary>
    public virtual OfferSet? Offers => null;

    public abstract Task WriteAsync(CaseResponse response);
}
