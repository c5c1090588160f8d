namespace ResultGen.Problems;

/// <summary>
/// The errors of a problem that stands for a call of <c>ValidationProblem</c>, which the app's own factory is to make. A problem that
/// the action has filled in itself has the same members, and is sent as it is.
/// </summary>
internal sealed class RequestedErrors(IDictionary<string, string[]> errors) : Dictionary<string, string[]>(errors, StringComparer.Ordinal);
