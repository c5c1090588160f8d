using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Endpoints;
using ResultGen.Formats;

namespace ResultGen.Responses;

/// <summary>Sends the responses of one case that has a body, on one endpoint.</summary>
internal abstract class BodyWriter(ResponseCase declared)
{
    public ResponseCase Case { get; } = declared;

    /// <summary>What the case offers, or null where a wrapped result or an upstream decides.</summary>
    public virtual OfferSet? Offers => null;

    public static BodyWriter Create(ResultGenApp app, Host host, ResponseCase declared, string[] produces)
    {
        var bodyType = declared.BodyType!;
        var formats = host.Formats;
        return BodyKinds.Of(bodyType) switch
        {
            BodyKind.Wrapped => new WrappedResultWriter(declared),
            BodyKind.Relayed => new RelayWriter(app, declared),
            BodyKind.Bytes or BodyKind.Stream => new RawBodyWriter(declared),
            BodyKind.Problem => new ProblemWriter(declared, formats.OffersFor(bodyType), host.Problems),
            _ when declared.ContentTypes.Length > 0 => new NegotiatedWriter(
                declared,
                formats.OffersDeclared(bodyType, declared.ContentTypes)
            ),

            // [Produces] speaks for a whole action or controller, and may not suit the body of one of its errors.
            _ => new NegotiatedWriter(declared, formats.OffersAmong(bodyType, produces) ?? formats.OffersFor(bodyType)),
        };
    }

    /// <summary>Sends the headers of the union, with a status and a body that an MVC filter may have changed.</summary>
    public abstract Task WriteAsync(HttpContext httpContext, int statusCode, ResultUnion union, object? body);
}
