using System.Diagnostics;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace ResultGen.Problems;

/// <summary>Completes a problem as controllers or minimal APIs do: its type and title, a trace id, and one run of the app's hook.</summary>
internal abstract class ProblemConventions(IServiceProvider services)
{
    protected const string TraceId = "traceId";

    public bool HasHook => Hook is not null;

    /// <summary>The app's <c>CustomizeProblemDetails</c>.</summary>
    protected Action<ProblemDetailsContext>? Hook { get; } =
        services.GetService<IOptions<ProblemDetailsOptions>>()?.Value.CustomizeProblemDetails;

    /// <summary>A copy that can be changed while other requests share the original.</summary>
    public static ProblemDetails Copy(ProblemDetails problem)
    {
        var copy = ShallowCopy(problem);
        copy.Extensions = new Dictionary<string, object?>(problem.Extensions, StringComparer.Ordinal);
        if (copy is HttpValidationProblemDetails validation)
        {
            var errors = validation.Errors;
            validation.Errors =
                errors is RequestedErrors ? new RequestedErrors(errors) : new Dictionary<string, string[]>(errors, StringComparer.Ordinal);
        }

        return copy;
    }

    /// <summary>What the app's writers and its hook are given. For an exception, it is what the framework's handler gives them.</summary>
    public static ProblemDetailsContext ContextOf(HttpContext httpContext, ProblemDetails problem, Exception? exception) =>
        new()
        {
            HttpContext = httpContext,
            ProblemDetails = problem,
            Exception = exception,
            AdditionalMetadata = exception is null ? null : httpContext.GetEndpoint()?.Metadata,
        };

    /// <summary>Gives a problem the framework's own type and title for its status, where it has none.</summary>
    public static ProblemDetails WithStandardText(ProblemDetails problem) => TypedResults.Problem(problem).ProblemDetails;

    /// <summary>The problem that a case sends, whose <c>Status</c> is the one to answer with. The given one is not changed.</summary>
    /// <param name="httpContext">The request.</param>
    /// <param name="given">The case's body.</param>
    /// <param name="statusCode">The case's status.</param>
    /// <param name="caught">The exception that the case has caught, if it has, for the app's hook to see.</param>
    public abstract ProblemDetails CompleteCase(HttpContext httpContext, ProblemDetails given, int statusCode, Exception? caught);

    /// <summary>The problem of an error that no action returned. The given one is not changed.</summary>
    public abstract ProblemDetails CompleteError(ProblemDetailsContext context);

    /// <summary>A copy that shares its extensions and field errors with the original.</summary>
    protected static ProblemDetails ShallowCopy(ProblemDetails problem) => (ProblemDetails)MemberwiseCloneOf(problem);

    protected static string TraceIdOf(HttpContext httpContext) => Activity.Current?.Id ?? httpContext.TraceIdentifier;

    /// <summary>Runs the hook on a problem, and returns that one or the one that the hook has put in its place.</summary>
    protected ProblemDetails Customize(ProblemDetailsContext context, ProblemDetails problem)
    {
        if (Hook is null)
        {
            return problem;
        }

        context.ProblemDetails = problem;
        Hook(context);

        // The hook may hand every request the same instance, whose status is about to be set.
        return ReferenceEquals(context.ProblemDetails, problem) ? problem : Copy(context.ProblemDetails);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    private static extern object MemberwiseCloneOf(object instance);
}
