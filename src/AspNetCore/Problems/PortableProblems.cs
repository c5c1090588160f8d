using Microsoft.AspNetCore.Mvc;

namespace ResultGen.Problems;

/// <summary>An <see cref="HttpProblem"/> becomes the framework's own problem before any filter, hook, formatter or document sees it.</summary>
internal static class PortableProblems
{
    public static Type SentType(Type bodyType) => bodyType == typeof(HttpProblem) ? typeof(ProblemDetails) : bodyType;

    /// <summary>It may have field errors.</summary>
    public static Type DescribedType(Type bodyType) => bodyType == typeof(HttpProblem) ? typeof(HttpValidationProblemDetails) : bodyType;

    public static object? AsSent(object? body)
    {
        if (body is not HttpProblem given)
        {
            return body;
        }

        var problem = given.Errors.Count == 0 ? new ProblemDetails() : new HttpValidationProblemDetails(given.Errors);
        (problem.Type, problem.Title, problem.Status) = (given.Type, given.Title ?? problem.Title, given.Status);
        (problem.Detail, problem.Instance, problem.Extensions) = (given.Detail, given.Instance, given.Extensions);
        return problem;
    }
}
