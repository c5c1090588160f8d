using ResultGen.CompilerServices;

namespace ResultGen.Errors;

/// <summary>What the body of a case is made from when the case catches an exception.</summary>
internal enum CaughtBody
{
    Nothing,

    /// <summary>What the exception carries, as an <see cref="IHasResponseBody{TBody}"/>.</summary>
    Carried,

    /// <summary>The host's own error type: <c>ProblemDetails</c> or <c>HttpError</c>.</summary>
    HostError,

    /// <summary>The model of <c>UseBody</c>.</summary>
    ErrorModel,

    Text,
}

/// <summary>Which case catches an exception and what it can make of it, in every host.</summary>
/// <param name="hostErrorTypes">The host's own error types, the usual one first.</param>
/// <param name="errorModelType">The type of the app's error model, if it has one.</param>
/// <param name="useBodyCall">How an app of this host sets its error model, for a message.</param>
internal sealed class CatchRules(Type[] hostErrorTypes, Type? errorModelType, string useBodyCall)
{
    public static bool AnyCatches(ResponseCase[] cases) => Array.Exists(cases, declared => declared.Catches.Length > 0);

    /// <summary>The case whose <c>Catches</c> names the nearest type of the exception, or null.</summary>
    public static ResponseCase? FindCase(ResponseCase[] cases, Exception exception)
    {
        for (var type = exception.GetType(); type is not null; type = type.BaseType)
        {
            if (Array.Find(cases, candidate => candidate.Catches.Contains(type)) is { } nearest)
            {
                return nearest;
            }
        }

        return null;
    }

    /// <param name="declared">The case.</param>
    /// <param name="shownMessage">The detail of the exception's mapping, or its message if this client may see that.</param>
    /// <param name="reasonPhrase">The phrase of the case's status.</param>
    public static string TextOf(ResponseCase declared, string? shownMessage, string reasonPhrase) =>
        shownMessage ?? declared.Description ?? reasonPhrase;

    public static AggregateException ModelFailed(Exception failure, Exception caught) =>
        new("The body could not be made for an exception that the action catches.", failure, caught);

    /// <summary>Throws for a case that could not answer what it catches, so that the fault shows before the rare exception does.</summary>
    public void RequireBodies(ResponseCase[] cases, string actionName)
    {
        foreach (var declared in cases)
        {
            foreach (var exceptionType in declared.Catches)
            {
                BodyOf(declared, exceptionType, actionName);
            }
        }
    }

    public CaughtBody BodyOf(ResponseCase declared, Type exceptionType, string actionName) =>
        declared.BodyType switch
        {
            null => CaughtBody.Nothing,
            _ when declared.Carrier?.CanRead(exceptionType) == true => CaughtBody.Carried,
            { } type when hostErrorTypes.Contains(type) => CaughtBody.HostError,
            { } type when type.IsAssignableFrom(errorModelType) => CaughtBody.ErrorModel,
            { } type when type == typeof(string) => CaughtBody.Text,
            { } type => throw new InvalidOperationException(
                $"The case {declared.Name} of {actionName} has Catches, but nothing can make its body, {type}, from {exceptionType.Name}. "
                    + $"Have the exception implement IHasResponseBody<T> for that type, make the type the app's error model with {useBodyCall}, "
                    + $"or declare {hostErrorTypes[0].Name}, a string or no body."
            ),
        };
}
