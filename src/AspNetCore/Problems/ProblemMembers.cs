using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Mvc;

namespace ResultGen.Problems;

/// <summary>Lists the members of a problem that have a value, so that results can be compared and shown.</summary>
internal static class ProblemMembers
{
    public static Dictionary<string, object?> Of(ProblemDetails problem)
    {
        var errors = (problem as HttpValidationProblemDetails)?.Errors;
        (string Name, object? Value)[] members =
        [
            (nameof(problem.Type), problem.Type),
            (nameof(problem.Title), problem.Title),
            (nameof(problem.Status), problem.Status),
            (nameof(problem.Detail), problem.Detail),
            (nameof(problem.Instance), problem.Instance),
            (nameof(HttpValidationProblemDetails.Errors), errors?.ToDictionary()),
            (nameof(problem.Extensions), problem.Extensions.Count == 0 ? null : problem.Extensions.ToDictionary()),
            .. OfSubclass(problem),
        ];
        return members.Where(member => member.Value is not null).DistinctBy(member => member.Name).ToDictionary();
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Tests compare results, and are not trimmed.")]
    private static IEnumerable<(string, object?)> OfSubclass(ProblemDetails problem) =>
        problem
            .GetType()
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(IsTheApps)
            .Select(property => (property.Name, property.GetValue(problem)));

    private static bool IsTheApps(PropertyInfo property)
    {
        var isFrameworks = property.DeclaringType!.IsAssignableFrom(typeof(ValidationProblemDetails));
        return !isFrameworks && property.CanRead && property.GetIndexParameters().Length == 0;
    }
}
