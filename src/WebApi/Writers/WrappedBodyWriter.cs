using ResultGen.CompilerServices;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Writers;

/// <summary>One of the framework's results, which makes the response and has the last word on its status and headers.</summary>
internal sealed class WrappedBodyWriter : BodyWriter
{
    public override OfferSet? DeclaredOffers(ResponseCase declared, AppFormats formats) => null;

    public override async Task<HttpResponseMessage> CreateResponseAsync(ResultUnion union, ResponseContext context)
    {
        if (union.UntypedBody is not IHttpActionResult wrapped)
        {
            throw new InvalidOperationException($"The case {union.DeclaredCase.Name} was given null in place of a result to run.");
        }

        var made = await wrapped.ExecuteAsync(context.ClientGone);
        if (made is null)
        {
            throw new InvalidOperationException($"{wrapped.GetType()} gave null in place of a response.");
        }

        var response = await context.Errors.CompleteAsync(context.Request, made, exception: null);
        AddHeaders(response, union, context, replace: false);
        return response;
    }
}
