using System.Web.Http.ExceptionHandling;
using System.Web.Http.Results;
using ResultGen.Errors;
using ResultGen.WebApi.Errors;
using ResultGen.WebApi.Messages;
using ResultGen.WebApi.Plans;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Answers a mapped exception, and leaves any other to the app's handler or the framework's.</summary>
internal sealed class MappingExceptionHandler(IExceptionHandler? inner) : IExceptionHandler
{
    public async Task HandleAsync(ExceptionHandlerContext context, CancellationToken cancellationToken)
    {
        using var current = CurrentRequest.Enter(context.Request);
        var response = await AnswerIfMappedAsync(context.Request, context.Exception);
        response ??= await AskInnerAsync(context, cancellationToken);
        if (response is null)
        {
            return;
        }

        // What is answered at the top level passes no message handler on its way out.
        if (context.CatchBlock.IsTopLevel)
        {
            await OwnResponses.PrepareForHostAsync(context.Request, response);
        }

        context.Result = new ResponseMessageResult(response);
    }

    private static async Task<HttpResponseMessage?> AnswerIfMappedAsync(HttpRequestMessage request, Exception exception)
    {
        // An exception filter's handler is also shown these, which are answers already.
        if (exception is HttpResponseException)
        {
            return null;
        }

        var plan = ActionPlan.ForRequest(request);
        if (await MapAsync(request, plan.Options.Errors.Exceptions, exception) is not { } mapped)
        {
            return null;
        }

        var error = ErrorWriter.Describe(request, mapped.StatusCode, exception, mapped.Shown);
        return await new ErrorWriter(plan).CreateAsync(request, mapped.StatusCode, error, exception);
    }

    private static async Task<MappedException?> MapAsync(HttpRequestMessage request, ExceptionMap mappings, Exception exception)
    {
        try
        {
            return mappings.Apply(exception);
        }
        catch (Exception failure)
        {
            await Log.FailureAsync(request, failure);
            return new MappedException((int)HttpStatusCode.InternalServerError);
        }
    }

    private async Task<HttpResponseMessage?> AskInnerAsync(ExceptionHandlerContext context, CancellationToken cancellationToken)
    {
        if (inner is not null)
        {
            await inner.HandleAsync(context, cancellationToken);
        }

        if (context.Result is null)
        {
            return null;
        }

        var response = await context.Result.ExecuteAsync(cancellationToken);
        return await ForeignErrors.CompleteAsync(context.Request, response, context.Exception);
    }
}
