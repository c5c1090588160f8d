using System.Diagnostics.CodeAnalysis;
using System.Net;
using ResultGen.Errors;

namespace ResultGen;

/// <summary>How exceptions become statuses, and what an error's body is. A mapping covers subclasses, and the nearest type wins.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required parameter.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "An HttpStatusCode does not convert to an int, so no call is ambiguous.")]
public sealed partial class ErrorOptions
{
    internal ErrorOptions() { }

    internal ExceptionMap Exceptions { get; } = new();

    internal ErrorModel? Model { get; private set; }

    /// <summary>Answers an exception with a fixed status.</summary>
    /// <typeparam name="TException">The exception's type.</typeparam>
    /// <param name="statusCode">A status from 400 to 599.</param>
    /// <param name="detail">Selects the text that the client may see. Without it, only developers are shown the message.</param>
    /// <returns>These options.</returns>
    public ErrorOptions Map<TException>(int statusCode, Func<TException, string?>? detail = null)
        where TException : Exception
    {
        Exceptions.Add(statusCode, detail);
        return this;
    }

    /// <inheritdoc cref="Map{TException}(int, Func{TException, string})"/>
    public ErrorOptions Map<TException>(HttpStatusCode statusCode, Func<TException, string?>? detail = null)
        where TException : Exception
    {
        Exceptions.Add((int)statusCode, detail);
        return this;
    }

    /// <summary>Answers an exception with a status taken from it.</summary>
    /// <typeparam name="TException">The exception's type.</typeparam>
    /// <param name="statusCode">Selects a status from 400 to 599.</param>
    /// <param name="detail">Selects the text that the client may see. Without it, only developers are shown the message.</param>
    /// <returns>These options.</returns>
    public ErrorOptions Map<TException>(Func<TException, int> statusCode, Func<TException, string?>? detail = null)
        where TException : Exception
    {
        Exceptions.Add(statusCode, detail);
        return this;
    }

    /// <inheritdoc cref="Map{TException}(Func{TException, int}, Func{TException, string})"/>
    public ErrorOptions Map<TException>(Func<TException, HttpStatusCode> statusCode, Func<TException, string?>? detail = null)
        where TException : Exception
    {
        Guard.NotNull(statusCode);
        Exceptions.Add(exception => (int)statusCode(exception), detail);
        return this;
    }

    /// <summary>Answers a validation library's exception with the messages of each field, which the client sees in every environment.</summary>
    /// <typeparam name="TException">The exception's type.</typeparam>
    /// <param name="fieldErrors">Selects the messages by the name of their field, as a dictionary does.</param>
    /// <param name="statusCode">A status from 400 to 599.</param>
    /// <returns>These options.</returns>
    public ErrorOptions MapValidation<TException>(
        Func<TException, IEnumerable<KeyValuePair<string, string[]>>> fieldErrors,
        int statusCode = 400
    )
        where TException : Exception
    {
        Exceptions.AddValidation(fieldErrors, statusCode);
        return this;
    }

    /// <inheritdoc cref="MapValidation{TException}(Func{TException, IEnumerable{KeyValuePair{string, string[]}}}, int)"/>
    public ErrorOptions MapValidation<TException>(
        Func<TException, IEnumerable<KeyValuePair<string, string[]>>> fieldErrors,
        HttpStatusCode statusCode
    )
        where TException : Exception => MapValidation(fieldErrors, (int)statusCode);

    /// <summary>Sends the app's own model, and not the framework's, for every error that an action did not return itself.</summary>
    /// <typeparam name="TBody">The model's type.</typeparam>
    /// <param name="createBody">Makes the body of one error.</param>
    /// <returns>These options.</returns>
    public ErrorOptions UseBody<TBody>(Func<ErrorBodyContext, TBody> createBody)
        where TBody : notnull
    {
        Guard.NotNull(createBody);
        Model = new ErrorModel(typeof(TBody), context => createBody(context));
        return this;
    }
}
