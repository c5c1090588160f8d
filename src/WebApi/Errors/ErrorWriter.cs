using ResultGen.Headers;
using ResultGen.WebApi.Formats;
using ResultGen.WebApi.Pipeline;
using ResultGen.WebApi.Responses;

namespace ResultGen.WebApi.Errors;

/// <summary>The one path of every error that is not a union's case: an <see cref="HttpError"/>, or the app's model made from it, negotiated.</summary>
internal static class ErrorWriter
{
    public static Task<HttpResponseMessage> CreateAsync(
        HttpRequestMessage request,
        int statusCode,
        HttpError? error,
        Exception? exception
    ) => WriteAsync(request, new HttpResponseMessage((HttpStatusCode)statusCode) { RequestMessage = request }, error, exception);

    /// <summary>Takes over an error that is empty or holds an <see cref="HttpError"/>. Any other response stays as it is.</summary>
    public static Task<HttpResponseMessage> CompleteAsync(HttpRequestMessage request, HttpResponseMessage response, Exception? exception)
    {
        if ((int)response.StatusCode < 400 || OwnResponses.Contains(response))
        {
            return Task.FromResult(response);
        }

        var plan = ActionPlan.Of(request);
        var error = (response.Content as ObjectContent)?.Value as HttpError;
        var hasOtherBody =
            error is null && response.Content is not (null or HeadersOnlyContent or { Headers: { ContentType: null, ContentLength: 0 } });

        // Adding ResultGen for one action must not change what the clients of all others get, until the app asks for one model.
        var isLeftAlone =
            plan is { IsUndeclared: true, Options.Errors.Model: null } || plan.DeclaresOwn((int)response.StatusCode, error?.GetType());
        return hasOtherBody || isLeftAlone ? Task.FromResult(response) : WriteAsync(request, response, error, exception);
    }

    /// <summary>Web API's account of an exception, which has its text only where <c>IncludeErrorDetailPolicy</c> allows.</summary>
    public static HttpError Describe(HttpRequestMessage request, int statusCode, Exception exception, string? detail) =>
        new(exception, request.ShouldIncludeErrorDetail()) { Message = detail ?? ReasonPhrases.Of(statusCode) };

    private static async Task<HttpResponseMessage> WriteAsync(
        HttpRequestMessage request,
        HttpResponseMessage response,
        HttpError? error,
        Exception? exception
    )
    {
        var plan = ActionPlan.Of(request);
        var statusCode = (int)response.StatusCode;
        error ??= new HttpError(ReasonPhrases.Of(statusCode));
        try
        {
            var model = plan.Options.Errors.Model;
            var body = model is null ? error : model.Create(new ErrorBodyContext(request, statusCode, error, exception));
            Replace(request, response, plan.Formats.OffersForError(model?.BodyType ?? typeof(HttpError), body), body);

            // A trial, because nothing further out could answer for a model that cannot be serialized.
            await response.Content.CopyToAsync(Stream.Null);
        }
        catch (Exception failure)
        {
            // Nothing of the app's is in this answer, so it cannot fail the same way.
            await Log.FailureAsync(request, failure);
            response.StatusCode = HttpStatusCode.InternalServerError;
            response.ReasonPhrase = null;
            var plain = new HttpError(ReasonPhrases.Of((int)response.StatusCode));
            Replace(request, response, AppFormats.Stock.OffersForError(typeof(HttpError), plain), plain);
        }

        return OwnResponses.Add(response);
    }

    private static void Replace(HttpRequestMessage request, HttpResponseMessage response, OfferSet offers, object? body)
    {
        using var replaced = response.Content;
        response.Content = offers.Negotiate(request).CreateContent(request, body, isError: true);

        // Allow and Content-Range are headers of the content here.
        foreach (
            var header in replaced?.Headers.Where(header =>
                !HeaderName.IsFraming(header.Key) && !HeaderName.Same(header.Key, "Content-Encoding")
            )
                ?? []
        )
        {
            response.Content.Headers.TryAddWithoutValidation(header.Key, header.Value);
        }

        if (offers.Varies)
        {
            ResponseHeaders.VaryByAccept(response);
        }
    }
}
