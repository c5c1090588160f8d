using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace ResultGen.Parity.Neighbours;

/// <summary>The names under which runs are counted.</summary>
public static class Hooks
{
    public const string Action = "action";
    public const string Formatter = "formatter";
    public const string Executor = "executor";
    public const string Selector = "selector";
    public const string Filter = "filter";
    public const string ProblemFactory = "problem factory";
    public const string ProblemWriter = "problem writer";
    public const string ProblemHook = "problem hook";
    public const string ExceptionHandler = "exception handler";
}

public class Envelope
{
    public Item Data { get; set; }
}

public sealed class EnvelopeExecutor(
    OutputFormatterSelector selector,
    IHttpResponseStreamWriterFactory writers,
    ILoggerFactory loggers,
    IOptions<MvcOptions> options
) : ObjectResultExecutor(selector, writers, loggers, options)
{
    public override Task ExecuteAsync(ActionContext context, ObjectResult result)
    {
        Recorder.Count(context.HttpContext, Hooks.Executor);
        if (result.Value is List<Item> items)
        {
            (result.Value, result.DeclaredType) = (new Envelope { Data = items[0] }, null);
        }

        return base.ExecuteAsync(context, result);
    }
}

/// <summary>Takes the last formatter that is willing, whatever the client asks for.</summary>
public sealed class LastFormatterSelector(IOptions<MvcOptions> options) : OutputFormatterSelector
{
    public override IOutputFormatter SelectFormatter(
        OutputFormatterCanWriteContext context,
        IList<IOutputFormatter> formatters,
        MediaTypeCollection mediaTypes
    )
    {
        Recorder.Count(context.HttpContext, Hooks.Selector);
        return options.Value.OutputFormatters.Reverse().FirstOrDefault(formatter => formatter.CanWriteResult(context));
    }
}

/// <summary>Reports in a header what it is shown, and wraps a model.</summary>
public sealed class InspectingFilter : IResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context)
    {
        Recorder.Count(context.HttpContext, Hooks.Filter);
        if (context.Result is not ObjectResult result)
        {
            return;
        }

        context.HttpContext.Response.Headers["Seen-Title"] = (result.Value as ProblemDetails)?.Title;
        if (result.Value is Item item and not SaleItem)
        {
            (result.Value, result.DeclaredType) = (new Envelope { Data = item }, null);
        }
    }

    public void OnResultExecuted(ResultExecutedContext context) { }
}

public sealed class OwnProblemFactory : ProblemDetailsFactory
{
    public override ProblemDetails CreateProblemDetails(
        HttpContext httpContext,
        int? statusCode = null,
        string title = null,
        string type = null,
        string detail = null,
        string instance = null
    )
    {
        Recorder.Count(httpContext, Hooks.ProblemFactory);
        return new ProblemDetails
        {
            Status = statusCode ?? 500,
            Title = title ?? "From the factory",
            Detail = detail,
        };
    }

    public override ValidationProblemDetails CreateValidationProblemDetails(
        HttpContext httpContext,
        ModelStateDictionary modelStateDictionary,
        int? statusCode = null,
        string title = null,
        string type = null,
        string detail = null,
        string instance = null
    )
    {
        Recorder.Count(httpContext, Hooks.ProblemFactory);
        return new ValidationProblemDetails(modelStateDictionary) { Status = statusCode ?? 422, Title = "From the factory" };
    }
}

/// <summary>Takes some problems, and leaves the rest to the next writer.</summary>
public sealed class OwnProblemWriter : IProblemDetailsWriter
{
    public bool CanWrite(ProblemDetailsContext context) => context.HttpContext.Response.StatusCode is 404 or 429 or 500;

    public ValueTask WriteAsync(ProblemDetailsContext context)
    {
        Recorder.Count(context.HttpContext, Hooks.ProblemWriter);
        var summary = new
        {
            Code = context.ProblemDetails.Status,
            context.ProblemDetails.Title,
            Cause = context.Exception?.GetType().Name,
        };
        return new(context.HttpContext.Response.WriteAsJsonAsync(summary));
    }
}

public sealed class OwnProblemService : IProblemDetailsService
{
    public ValueTask WriteAsync(ProblemDetailsContext context) => new OwnProblemWriter().WriteAsync(context);
}

public sealed class OwnExceptionHandler : IExceptionHandler
{
    public async ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        Recorder.Count(httpContext, Hooks.ExceptionHandler);
        httpContext.Response.StatusCode = 504;
        await httpContext.Response.WriteAsJsonAsync(new { Slow = true }, cancellationToken);
        return true;
    }
}

public sealed class ThrowingExceptionHandler : IExceptionHandler
{
    public ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        Recorder.Count(httpContext, Hooks.ExceptionHandler);
        throw new FormatException("The handler failed.");
    }
}
