using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.WebApi.Formats;
using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Writers;

/// <summary>A body that is sent in the one of its offers that the request prefers.</summary>
internal abstract class NegotiatedBodyWriter : BodyWriter, INegotiatedBody
{
    public abstract List<Offer> ListOffers(TypeOffers source, ResponseCase declared);

    public sealed override OfferSet DeclaredOffers(ResponseCase declared, AppFormats formats) =>
        formats.OffersForCase(declared, body: null, this);

    public sealed override Task<HttpResponseMessage> CreateResponseAsync(ResultUnion union, ResponseContext context)
    {
        var response = StatusSpan.AllowsBody(union.StatusCode) ? CreateWithBody(union, context) : CreateWithoutBody(union, context);
        return Task.FromResult(response);
    }

    /// <summary>A range may be given a status that allows no body.</summary>
    private static HttpResponseMessage CreateWithoutBody(ResultUnion union, ResponseContext context)
    {
        (union.UntypedBody as Stream)?.Dispose();
        var response = new HttpResponseMessage((HttpStatusCode)union.StatusCode);
        AddHeaders(response, union, context, replace: true);
        return response;
    }

    private HttpResponseMessage CreateWithBody(ResultUnion union, ResponseContext context)
    {
        var offers = context.Action.Formats.OffersForCase(union.DeclaredCase, union.UntypedBody, this);
        var offer = offers.Negotiate(context.Request);
        var content = offer.CreateContent(context.Request, union.UntypedBody, isError: union.StatusCode >= 400);
        var response = new HttpResponseMessage((HttpStatusCode)union.StatusCode) { Content = content };
        AddHeaders(response, union, context, replace: true);
        if (offers.Varies)
        {
            ResponseHeaders.VaryByAccept(response);
        }

        return response;
    }
}
