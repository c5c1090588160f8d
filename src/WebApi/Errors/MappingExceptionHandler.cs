using System.Web.Http.ExceptionHandling;
using System.Web.Http.Results;
using ResultGen.Errors;
using ResultGen.WebApi.Pipeline;
using ResultGen.WebApi.Responses;

namespace ResultGen.WebApi.Errors;

/// <summary>Answers a mapped exception, and leaves any other to the app's handler or the framework's.</summary>
internal sealed class MappingExceptionHandler(IExceptionHandler? inner) : IExceptionHandler
{
    public async Task HandleAsync(ExceptionHandlerContext context, CancellationToken cancellationToken)
    {
        var request = context.Request;
        using var current = CurrentRequest.Enter(request);
        var response = await MapAsync(request, context.Exception) is { } mapped
            ? await ErrorWriter.CreateAsync(
                request,
                mapped.StatusCode,
                ErrorWriter.Describe(request, mapped.StatusCode, context.Exception, mapped.Detail),
                context.Exception
            )
            : await AskInnerAsync(context, cancellationToken);
        if (response is not null)
        {
            // What is answered at the top level passes no message handler on its way out.
            context.Result = new ResponseMessageResult(
                context.CatchBlock.IsTopLevel ? await OwnResponses.PrepareForHostAsync(request, response) : response
            );
        }
    }

    private static async Task<MappedException?> MapAsync(HttpRequestMessage request, Exception exception)
    {
        try
        {
            // An exception filter's handler is also shown these, which are answers already.
            return exception is HttpResponseException ? null : ActionPlan.Of(request).Options.Errors.Exceptions.Apply(exception);
        }
        catch (Exception failure)
        {
            await Log.FailureAsync(request, failure);
            return new MappedException((int)HttpStatusCode.InternalServerError, null);
        }
    }

    private async Task<HttpResponseMessage?> AskInnerAsync(ExceptionHandlerContext context, CancellationToken cancellationToken)
    {
        if (inner is not null)
        {
            await inner.HandleAsync(context, cancellationToken);
        }

        return context.Result is { } result
            ? await ErrorWriter.CompleteAsync(context.Request, await result.ExecuteAsync(cancellationToken), context.Exception)
            : null;
    }
}
