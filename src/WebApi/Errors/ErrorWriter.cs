using ResultGen.Errors;
using ResultGen.WebApi.Formats;
using ResultGen.WebApi.Messages;
using ResultGen.WebApi.Plans;
using ResultGen.WebApi.Writers;

namespace ResultGen.WebApi.Errors;

/// <summary>The one path of every error that is not a union's case: an <see cref="HttpError"/>, or the app's model made from it, negotiated.</summary>
internal sealed class ErrorWriter(ActionPlan plan) : IErrorResponder
{
    /// <summary>Whether a response is an error that ResultGen has not made. No other is ever changed.</summary>
    public static bool IsForeignError(HttpResponseMessage response) => (int)response.StatusCode >= 400 && !OwnResponses.Contains(response);

    /// <summary>Web API's account of an exception, which has its text only where <c>IncludeErrorDetailPolicy</c> allows.</summary>
    public static HttpError Describe(HttpRequestMessage request, int statusCode, Exception exception, ShownError shown)
    {
        var error = new HttpError(exception, request.ShouldIncludeErrorDetail())
        {
            Message = shown.Detail ?? ReasonPhrases.ForStatus(statusCode),
        };
        if (shown.FieldErrors is { } fields)
        {
            error[HttpErrorKeys.ModelStateKey] = ToModelState(fields);
        }

        return error;
    }

    public Task<HttpResponseMessage> CreateAsync(HttpRequestMessage request, int statusCode, HttpError? error, Exception? exception)
    {
        var response = new HttpResponseMessage((HttpStatusCode)statusCode) { RequestMessage = request };
        return WriteAsync(request, response, error, exception);
    }

    public Task<HttpResponseMessage> CompleteAsync(HttpRequestMessage request, HttpResponseMessage response, Exception? exception)
    {
        var error = (response.Content as ObjectContent)?.Value as HttpError;
        if (!TakesOver(response, error))
        {
            return Task.FromResult(response);
        }

        return WriteAsync(request, response, error, exception);
    }

    private static HttpError ToModelState(Dictionary<string, string[]> fields)
    {
        // HttpError's names ignore case, and each becomes an XML element, which cannot be nameless.
        var modelState = new HttpError();
        foreach (var field in fields.GroupBy(field => field.Key.Length == 0 ? "_" : field.Key, StringComparer.OrdinalIgnoreCase))
        {
            modelState[field.Key] = field.SelectMany(messages => messages.Value).ToArray();
        }

        return modelState;
    }

    private static bool IsEmpty(HttpContent? content)
    {
        if (content is null or HeadersOnlyContent)
        {
            return true;
        }

        return content.Headers.ContentType is null && content.Headers.ContentLength == 0;
    }

    private static void ReplaceBody(HttpRequestMessage request, HttpResponseMessage response, OfferSet offers, object? body)
    {
        ResponseHeaders.ReplaceContent(response, offers.CreateErrorContent(request, body));
        if (offers.Varies)
        {
            ResponseHeaders.VaryByAccept(response);
        }
    }

    /// <summary>Nothing of the app's is in this answer, so it cannot fail as the app's model did.</summary>
    private static void ReplaceWithPlainServerError(HttpRequestMessage request, HttpResponseMessage response)
    {
        response.StatusCode = HttpStatusCode.InternalServerError;
        response.ReasonPhrase = null;
        var plain = new HttpError(ReasonPhrases.ForStatus((int)response.StatusCode));
        ReplaceBody(request, response, AppFormats.Stock.OffersForError(typeof(HttpError), plain), plain);
    }

    private bool TakesOver(HttpResponseMessage response, HttpError? error)
    {
        if (!IsForeignError(response))
        {
            return false;
        }

        var hasOtherBody = error is null && !IsEmpty(response.Content);
        if (hasOtherBody)
        {
            return false;
        }

        // Adding ResultGen for one action must not change what the clients of all others get, until the app asks for one model.
        if (!plan.CompletesErrors)
        {
            return false;
        }

        return !plan.DeclaresOwn((int)response.StatusCode, error?.GetType());
    }

    private async Task<HttpResponseMessage> WriteAsync(
        HttpRequestMessage request,
        HttpResponseMessage response,
        HttpError? error,
        Exception? exception
    )
    {
        var statusCode = (int)response.StatusCode;
        error ??= new HttpError(ReasonPhrases.ForStatus(statusCode));
        try
        {
            var model = plan.Options.Errors.Model;
            var body = model is null ? error : model.Create(new ErrorBodyContext(request, statusCode, error, exception));
            var offers = plan.Formats.OffersForError(model?.BodyType ?? typeof(HttpError), body);
            ReplaceBody(request, response, offers, body);

            // A trial, because nothing further out could answer for a model that cannot be serialized.
            await response.Content.CopyToAsync(Stream.Null);
        }
        catch (Exception failure)
        {
            await Log.FailureAsync(request, failure);
            ReplaceWithPlainServerError(request, response);
        }

        return OwnResponses.Add(response);
    }
}
