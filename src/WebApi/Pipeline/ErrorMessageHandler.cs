using System.Runtime.ExceptionServices;
using System.Web.Http.ExceptionHandling;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Sends the errors that arise further in, such as 401, 404, 405 and 415, down the one path of all errors.</summary>
internal class ErrorMessageHandler : DelegatingHandler
{
    // Top-level, so that the framework supplies its 500 where the app's handler has no answer.
    private static readonly ExceptionContextCatchBlock CatchBlock = new("ResultGen.MessageHandler", isTopLevel: true, callsHandler: true);

    /// <summary>Gives an exception to the app's loggers and its handler, as the framework does with those that it catches.</summary>
    protected static async Task<HttpResponseMessage> AnswerAsync(
        HttpRequestMessage request,
        Exception exception,
        CancellationToken cancellationToken
    )
    {
        if (exception is HttpResponseException thrown)
        {
            return await ForeignErrors.CompleteAsync(request, thrown.Response, exception: null);
        }

        var configuration = request.GetConfiguration();
        var context = new ExceptionContext(exception, CatchBlock, request);
        await ExceptionServices.GetLogger(configuration).LogAsync(context, cancellationToken);
        var response = await ExceptionServices.GetHandler(configuration).HandleAsync(context, cancellationToken);
        if (response is null)
        {
            ExceptionDispatchInfo.Capture(exception).Throw();
        }

        return response!;
    }

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        using var current = CurrentRequest.Enter(request);
        try
        {
            var response = await base.SendAsync(request, cancellationToken);
            return await ForeignErrors.CompleteAsync(request, response, exception: null);
        }
        catch (HttpResponseException thrown)
        {
            return await AnswerAsync(request, thrown, cancellationToken);
        }
        catch (OperationCanceledException cancellation) when (!cancellationToken.IsCancellationRequested)
        {
            // The framework takes every cancellation, an HttpClient's timeout too, for a client that went away, and sends nothing.
            return await AnswerAsync(request, cancellation, cancellationToken);
        }
    }
}
