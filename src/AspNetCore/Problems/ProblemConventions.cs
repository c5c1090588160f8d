using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace ResultGen.Problems;

/// <summary>Completes a problem as its host would: the type and title of its status, a trace id, and the app's customization.</summary>
internal sealed class ProblemConventions
{
    private const string TraceId = "traceId";

    private readonly Action<ProblemDetailsContext>? customize;
    private readonly IDictionary<int, ClientErrorData>? mvcDefaults;
    private readonly string? traceIdKey;

    private ProblemConventions(IServiceProvider services, IDictionary<int, ClientErrorData>? mvcDefaults, string? traceIdKey)
    {
        customize = services.GetService<IOptions<ProblemDetailsOptions>>()?.Value.CustomizeProblemDetails;
        this.mvcDefaults = mvcDefaults;
        this.traceIdKey = traceIdKey;
    }

    public static ProblemConventions ForControllers(IServiceProvider services) =>
        new(services, services.GetRequiredService<IOptions<ApiBehaviorOptions>>().Value.ClientErrorMapping, TraceId);

    /// <summary>Minimal APIs add a trace id only through the problem details service.</summary>
    public static ProblemConventions ForMinimalApis(IServiceProvider services, JsonSerializerOptions json) =>
        new(
            services,
            mvcDefaults: null,
            services.GetService<IServiceProviderIsService>()?.IsService(typeof(IProblemDetailsService)) == true
                ? json.PropertyNamingPolicy?.ConvertName(TraceId) ?? TraceId
                : null
        );

    /// <summary>A copy that can be changed while other requests share the original.</summary>
    public static ProblemDetails Copy(ProblemDetails problem)
    {
        var copy = (ProblemDetails)MemberwiseCloneOf(problem);
        copy.Extensions = new Dictionary<string, object?>(problem.Extensions, StringComparer.Ordinal);
        if (copy is HttpValidationProblemDetails validation)
        {
            validation.Errors = new Dictionary<string, string[]>(validation.Errors, StringComparer.Ordinal);
        }

        return copy;
    }

    /// <summary>The framework's own type and title for a status, with nothing of the app's.</summary>
    public static ProblemDetails Plain(ProblemDetails problem) => TypedResults.Problem(problem).ProblemDetails;

    /// <summary>Returns the problem to send under the response's status. The given instance is not changed.</summary>
    public ProblemDetails Complete(HttpContext httpContext, ProblemDetails given, Exception? exception)
    {
        var statusCode = httpContext.Response.StatusCode;
        var traceId = Activity.Current?.Id ?? httpContext.TraceIdentifier;
        ProblemDetails problem;
        if (given.Extensions.TryGetValue(TraceId, out var givenId) && traceId.Equals(givenId))
        {
            // MVC's factory made it for this request, and has customized it already.
            problem = Copy(given);
        }
        else if (exception is null && MvcFactoryFor(httpContext, given) is { } factory)
        {
            problem = factory.CreateProblemDetails(httpContext, statusCode, given.Title, given.Type, given.Detail, given.Instance);
        }
        else
        {
            problem = WithDefaults(Copy(given), statusCode, traceId);
            customize?.Invoke(
                new ProblemDetailsContext
                {
                    HttpContext = httpContext,
                    ProblemDetails = problem,
                    Exception = exception,
                    AdditionalMetadata = httpContext.GetEndpoint()?.Metadata,
                }
            );
        }

        problem.Status = statusCode;
        return problem;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    private static extern object MemberwiseCloneOf(object instance);

    /// <summary>An app may have replaced MVC's factory. It makes only plain problems, and knows only some statuses.</summary>
    private ProblemDetailsFactory? MvcFactoryFor(HttpContext httpContext, ProblemDetails given) =>
        mvcDefaults?.ContainsKey(httpContext.Response.StatusCode) == true
        && given.GetType() == typeof(ProblemDetails)
        && given.Extensions.Count == 0
            ? httpContext.RequestServices.GetService<ProblemDetailsFactory>()
            : null;

    private ProblemDetails WithDefaults(ProblemDetails problem, int statusCode, string traceId)
    {
        problem.Status = statusCode;
        if (mvcDefaults?.TryGetValue(statusCode, out var defaults) == true)
        {
            problem.Title ??= defaults.Title;
            problem.Type ??= defaults.Link;
        }

        if (traceIdKey is not null)
        {
            problem.Extensions.TryAdd(traceIdKey, traceId);
        }

        return Plain(problem);
    }
}
