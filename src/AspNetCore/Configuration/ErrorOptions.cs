using System.Diagnostics.CodeAnalysis;
using System.Net;
using ResultGen.Errors;

namespace ResultGen;

/// <summary>
/// How exceptions become statuses, and what an error's body is. A mapping covers subclasses, the nearest type wins, and
/// it takes effect with <c>app.UseResultGenErrors()</c>.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required parameter.")]
public sealed class ErrorOptions
{
    internal ErrorOptions()
    {
    }

    internal ExceptionMap Exceptions { get; } = new();

    internal ErrorModel? Model { get; private set; }

    /// <summary>Whether the app has called <c>UseResultGenErrors</c>.</summary>
    internal bool IsInPipeline { get; set; }

    /// <summary>Answers an exception with a fixed status.</summary>
    /// <typeparam name="TException">The exception's type.</typeparam>
    /// <param name="statusCode">A status from 400 to 599.</param>
    /// <param name="detail">Selects the text that the client may see. Without it, no message leaves outside Development.</param>
    public void Map<TException>(int statusCode, Func<TException, string?>? detail = null)
        where TException : Exception =>
        Exceptions.Add(statusCode, detail);

    /// <inheritdoc cref="Map{TException}(int, Func{TException, string})"/>
    public void Map<TException>(HttpStatusCode statusCode, Func<TException, string?>? detail = null)
        where TException : Exception =>
        Exceptions.Add((int)statusCode, detail);

    /// <summary>Answers an exception with a status taken from it.</summary>
    /// <typeparam name="TException">The exception's type.</typeparam>
    /// <param name="statusCode">Selects a status from 400 to 599.</param>
    /// <param name="detail">Selects the text that the client may see. Without it, no message leaves outside Development.</param>
    public void Map<TException>(Func<TException, int> statusCode, Func<TException, string?>? detail = null)
        where TException : Exception =>
        Exceptions.Add(statusCode, detail);

    /// <inheritdoc cref="Map{TException}(Func{TException, int}, Func{TException, string})"/>
    public void Map<TException>(Func<TException, HttpStatusCode> statusCode, Func<TException, string?>? detail = null)
        where TException : Exception
    {
        ArgumentNullException.ThrowIfNull(statusCode);
        Exceptions.Add(exception => (int)statusCode(exception), detail);
    }

    /// <summary>Sends the app's own model, and not ProblemDetails, for every error that an action did not return itself.</summary>
    /// <typeparam name="TBody">The model's type.</typeparam>
    /// <param name="createBody">Makes the body of one error.</param>
    public void UseBody<TBody>(Func<ErrorContext, TBody> createBody)
        where TBody : notnull
    {
        ArgumentNullException.ThrowIfNull(createBody);
        Model = new ErrorModel(typeof(TBody), context => createBody(context));
    }
}
