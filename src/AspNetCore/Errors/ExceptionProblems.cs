using Microsoft.AspNetCore.Mvc;
using ResultGen.Plans;
using ResultGen.Problems;

namespace ResultGen.Errors;

/// <summary>Makes the problem of an exception from what the client may see of it.</summary>
internal static class ExceptionProblems
{
    /// <summary>Each style has its own type of validation problem.</summary>
    public static Type ValidationTypeOf(EndpointPlan plan) =>
        plan.Action is null ? typeof(HttpValidationProblemDetails) : typeof(ValidationProblemDetails);

    /// <param name="plan">The endpoint.</param>
    /// <param name="exception">The exception.</param>
    /// <param name="mapped">Its status, and what its mapping shows.</param>
    /// <param name="leastType">The type of problem that a case has declared, if one has caught the exception.</param>
    public static ProblemDetails Create(EndpointPlan plan, Exception exception, MappedException mapped, Type? leastType = null)
    {
        var isValidation = mapped.Shown.FieldErrors is not null || leastType?.IsAssignableTo(typeof(HttpValidationProblemDetails)) == true;
        var problem = isValidation ? CreateValidation(plan, mapped.Shown.FieldErrors ?? [], leastType) : new ProblemDetails();
        problem.Status = mapped.StatusCode;
        problem.Detail = DetailOf(plan.App, exception, mapped.Shown);
        return problem;
    }

    /// <summary>An exception's message may hold anything, so unasked it is shown to developers only.</summary>
    public static string? DetailOf(AppPlan app, Exception exception, ShownError shown) =>
        shown.Detail ?? (app.IsDevelopment ? exception.Message : null);

    private static HttpValidationProblemDetails CreateValidation(EndpointPlan plan, Dictionary<string, string[]> errors, Type? leastType)
    {
        var isMvcs = leastType == typeof(ValidationProblemDetails) || ValidationTypeOf(plan) == typeof(ValidationProblemDetails);
        HttpValidationProblemDetails problem = isMvcs ? new ValidationProblemDetails() : new HttpValidationProblemDetails();
        problem.Errors = new RequestedErrors(errors);
        return problem;
    }
}
