using ResultGen.Errors;

namespace ResultGen;

/// <summary>
/// A problem (RFC 9457), for code that cannot reference ASP.NET Core's <c>ProblemDetails</c>. As the body of a case, every host sends
/// and documents it as a problem.
/// </summary>
public sealed class HttpProblem
{
    /// <summary>Creates a problem with no members set.</summary>
    public HttpProblem() => Errors = new Dictionary<string, string[]>(StringComparer.Ordinal);

    /// <summary>Creates a validation problem, with ASP.NET Core's title for one.</summary>
    /// <param name="errors">The messages, by the name of their field.</param>
    public HttpProblem(IEnumerable<KeyValuePair<string, string[]>> errors)
    {
        Errors = FieldMessages.Merge(errors);
        Title = "One or more validation errors occurred.";
    }

    /// <summary>A URI that names the kind of problem.</summary>
    public string? Type { get; set; }

    /// <summary>A summary of the kind of problem.</summary>
    public string? Title { get; set; }

    /// <summary>The status of the response. What is sent is always the status of the case.</summary>
    public int? Status { get; set; }

    /// <summary>What went wrong this time.</summary>
    public string? Detail { get; set; }

    /// <summary>A URI that names this occurrence.</summary>
    public string? Instance { get; set; }

    /// <summary>The messages of each field that is not valid, sent as <c>errors</c> unless there are none.</summary>
    public IDictionary<string, string[]> Errors { get; }

    /// <summary>
    /// All other members. One that was read is a string, a Boolean, the first of <c>int</c>, <c>long</c>, <c>decimal</c> and
    /// <c>double</c> that holds it, or a list or dictionary of such values.
    /// </summary>
    public IDictionary<string, object?> Extensions { get; } = new Dictionary<string, object?>(StringComparer.Ordinal);

    /// <summary>Those that have a value, under their names in C#.</summary>
    internal Dictionary<string, object?> Members()
    {
        (string Name, object? Value)[] members =
        [
            (nameof(Type), Type),
            (nameof(Title), Title),
            (nameof(Status), Status),
            (nameof(Detail), Detail),
            (nameof(Instance), Instance),
            (nameof(Errors), Errors.Count == 0 ? null : Errors),
            (nameof(Extensions), Extensions.Count == 0 ? null : Extensions),
        ];
        return members.Where(member => member.Value is not null).ToDictionary(member => member.Name, member => member.Value);
    }
}
