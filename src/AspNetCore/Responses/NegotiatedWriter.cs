using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Contract;
using ResultGen.Formats;

namespace ResultGen.Responses;

/// <summary>Sends a body in the offer that suits the request best.</summary>
internal class NegotiatedWriter(ResponseCase declared, OfferSet offers) : BodyWriter(declared)
{
    public sealed override OfferSet Offers => offers;

    public override Task WriteAsync(HttpContext httpContext, int statusCode, ResultUnion union, object? body)
    {
        if (body is null)
        {
            ContractChecker.CheckNullBody(httpContext, Case, statusCode);
        }

        ResponseHead.Write(httpContext, statusCode, union);
        return StatusSpan.AllowsBody(statusCode)
            ? BrokenResponse.Guard(httpContext, offers.Negotiate(httpContext, body), body)
            : Task.CompletedTask;
    }
}
