using ResultGen.CompilerServices;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Writers;

/// <summary>A case that has only a status and headers.</summary>
internal sealed class NoBodyWriter : BodyWriter
{
    public override OfferSet? DeclaredOffers(ResponseCase declared, AppFormats formats) => null;

    public override Type DescribedType(ResponseCase declared) => typeof(void);

    public override Task<HttpResponseMessage> CreateResponseAsync(ResultUnion union, ResponseContext context)
    {
        var response = new HttpResponseMessage((HttpStatusCode)union.StatusCode);
        AddHeaders(response, union, context, replace: true);
        return Task.FromResult(response);
    }
}
