using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Formats;

namespace ResultGen.Writers;

/// <summary>Sends a body in the offer that suits the request best.</summary>
internal class NegotiatedWriter(ResponseCase declared, OfferSet offers, WriterSettings settings) : BodyWriter(declared)
{
    public sealed override OfferSet Offers => offers;

    protected WriterSettings Settings => settings;

    public override Task WriteAsync(CaseResponse response)
    {
        var httpContext = response.HttpContext;
        if (!StatusSpan.AllowsBody(response.StatusCode))
        {
            ResponseHead.Write(httpContext, response.StatusCode, response.Union);
            return Task.CompletedTask;
        }

        var offered = response.Offers ?? offers;
        var selection = offered.Select(httpContext, response.Body);
        if (!selection.IsAcceptable && IsRefusedLate(response, offered))
        {
            return response.SendError(httpContext, StatusCodes.Status406NotAcceptable, exception: null);
        }

        return WriteBodyAsync(response, offered.OfferOrThrow(selection, response.Body));
    }

    protected virtual Task WriteBodyAsync(CaseResponse response, Offer offer)
    {
        ResponseHead.Write(response.HttpContext, response.StatusCode, response.Union);
        return BrokenResponse.Guard(response.HttpContext, offer, response.Body, settings.Logger);
    }

    /// <summary>A formatter that decides by the body could not be asked before the action ran. It has now declined, as it would in MVC.</summary>
    private bool IsRefusedLate(CaseResponse response, OfferSet offered) =>
        settings.ReturnsNotAcceptable && response.StatusCode < 400 && offered.IsLeftToFormatters(response.HttpContext.Request);
}
