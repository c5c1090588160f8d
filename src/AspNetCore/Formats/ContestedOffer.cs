namespace ResultGen.Formats;

/// <summary>A declared media type that formatters which decide on each request may take first.</summary>
/// <param name="mediaType">The declared media type.</param>
/// <param name="asked">Those formatters, in the app's order.</param>
/// <param name="otherwise">What writes it when they all decline, if anything.</param>
internal sealed class ContestedOffer(string mediaType, AskedFormatter[] asked, Offer? otherwise) : Offer(mediaType)
{
    public override Offer? For(HttpContext httpContext, object? body)
    {
        foreach (var formatter in asked)
        {
            if (formatter.AskForDeclared(httpContext, body, MediaType) is { } accepted)
            {
                return accepted;
            }
        }

        return otherwise?.For(httpContext, body);
    }

    public override Task WriteAsync(HttpContext httpContext, object? body) =>
        (For(httpContext, body) ?? throw OfferSet.NoFormatter(body, MediaType)).WriteAsync(httpContext, body);
}
