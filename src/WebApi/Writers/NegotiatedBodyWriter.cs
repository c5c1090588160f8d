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

    public sealed override Task<HttpResponseMessage> CreateResponseAsync(ResultUnion union, ResponseContext context) =>
        StatusSpan.AllowsBody(union.StatusCode) ? CreateWithBodyAsync(union, context) : Task.FromResult(CreateWithoutBody(union, context));

    /// <summary>A range may be given a status that allows no body.</summary>
    private static HttpResponseMessage CreateWithoutBody(ResultUnion union, ResponseContext context)
    {
        (union.UntypedBody as Stream)?.Dispose();
        var response = new HttpResponseMessage((HttpStatusCode)union.StatusCode);
        AddHeaders(response, union, context, replace: true);
        return response;
    }

    protected virtual Task<HttpResponseMessage> CreateWithBodyAsync(ResultUnion union, ResponseContext context)
    {
        var (request, body) = (context.Request, union.UntypedBody);
        var offers = context.Action.Formats.OffersForCase(union.DeclaredCase, body, this);
        var content = union.StatusCode >= 400 ? offers.CreateErrorContent(request, body) : offers.TryCreateContent(request, body);
        if (content is null)
        {
            return context.Errors.CreateAsync(request, (int)HttpStatusCode.NotAcceptable, error: null, exception: null);
        }

        var response = new HttpResponseMessage((HttpStatusCode)union.StatusCode) { Content = content };
        AddHeaders(response, union, context, replace: true);
        if (offers.Varies)
        {
            ResponseHeaders.VaryByAccept(response);
        }

        return Task.FromResult(response);
    }
}
