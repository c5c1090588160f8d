using System.Net.Http.Formatting;
using ResultGen.CompilerServices;
using ResultGen.WebApi.Formats;
using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Writers;

/// <summary>One kind of body: how it is sent, what it offers, and what the API explorer says of it.</summary>
internal abstract class BodyWriter
{
    /// <summary>What the case's declared type can be sent as, or null if ResultGen chooses no format for it.</summary>
    public abstract OfferSet? DeclaredOffers(ResponseCase declared, AppFormats formats);

    /// <summary>Makes the whole response: the status, the headers and the body.</summary>
    public abstract Task<HttpResponseMessage> CreateResponseAsync(ResultUnion union, ResponseContext context);

    public virtual Type DescribedType(ResponseCase declared) => declared.BodyType!;

    public IEnumerable<MediaTypeFormatter> DescribedFormatters(ResponseCase declared, AppFormats formats) =>
        DeclaredOffers(declared, formats)?.Formatters ?? [];

    /// <summary>Adds the case's headers, and disposes the response if that fails.</summary>
    /// <param name="response">The response, with its content in place.</param>
    /// <param name="union">The result.</param>
    /// <param name="context">The request.</param>
    /// <param name="replace">Whether the case's headers win over those of the same name that the response has.</param>
    protected static void AddHeaders(HttpResponseMessage response, ResultUnion union, ResponseContext context, bool replace)
    {
        try
        {
            ResponseHeaders.Add(context.Request, response, union.Headers, replace);
            if (response.StatusCode == HttpStatusCode.NotModified && context.Action.SuccessFormats.Varies)
            {
                ResponseHeaders.VaryByAccept(response);
            }
        }
        catch
        {
            response.Dispose();
            throw;
        }
    }
}
