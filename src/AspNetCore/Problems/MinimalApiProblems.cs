using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace ResultGen.Problems;

/// <summary>
/// Completes a problem as the framework's default problem writer does. That writer cannot be called for it, since it always goes on
/// to write JSON.
/// </summary>
internal sealed class MinimalApiProblems(IServiceProvider services, JsonSerializerOptions json) : ProblemConventions(services)
{
    // Minimal APIs add a trace id only through the problem details service.
    private readonly bool addsTraceId = services.GetService<IServiceProviderIsService>()?.IsService(typeof(IProblemDetailsService)) == true;
    private readonly string traceIdKey = json.PropertyNamingPolicy?.ConvertName(TraceId) ?? TraceId;

    /// <summary>A copy of a case's problem, as <c>TypedResults.Problem</c> hands it to the problem details service.</summary>
    public static ProblemDetails ForWriters(ProblemDetails given, int statusCode) => WithStatus(Copy(given), statusCode);

    public override ProblemDetails CompleteCase(HttpContext httpContext, ProblemDetails given, int statusCode, Exception? caught)
    {
        var mayGainExtensions = addsTraceId || Hook is not null;
        var copy = mayGainExtensions ? Copy(given) : ShallowCopy(given);
        var problem = WithTraceId(httpContext, WithStatus(copy, statusCode));
        if (Hook is null)
        {
            return problem;
        }

        problem = Customize(ContextOf(httpContext, problem, caught), problem);
        problem.Status = httpContext.Response.StatusCode;
        return problem;
    }

    public override ProblemDetails CompleteError(ProblemDetailsContext context)
    {
        var problem = ForWriters(context.ProblemDetails, context.HttpContext.Response.StatusCode);
        return Customize(context, WithTraceId(context.HttpContext, problem));
    }

    private static ProblemDetails WithStatus(ProblemDetails copy, int statusCode)
    {
        copy.Status = statusCode;
        return WithStandardText(copy);
    }

    private ProblemDetails WithTraceId(HttpContext httpContext, ProblemDetails problem)
    {
        if (addsTraceId)
        {
            problem.Extensions[traceIdKey] = TraceIdOf(httpContext);
        }

        return problem;
    }
}
