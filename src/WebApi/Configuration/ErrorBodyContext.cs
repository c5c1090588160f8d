namespace ResultGen;

/// <summary>One error, from which the app makes its own body.</summary>
public sealed class ErrorBodyContext
{
    internal ErrorBodyContext(HttpRequestMessage request, int statusCode, HttpError error, Exception? exception)
    {
        Request = request;
        StatusCode = statusCode;
        Error = error;
        Exception = exception;
    }

    /// <summary>The request that failed.</summary>
    public HttpRequestMessage Request { get; }

    /// <summary>The status that is sent.</summary>
    public int StatusCode { get; }

    /// <summary>
    /// The body that would have been sent. It is safe to show to this client: it holds an exception's text only where
    /// a mapping selects it or <c>IncludeErrorDetailPolicy</c> allows it.
    /// </summary>
    public HttpError Error { get; }

    /// <summary>The exception behind the error, if there was one. Its message may not be safe to show.</summary>
    public Exception? Exception { get; }

    /// <summary>The messages of each field that failed binding or validation; empty for any other error.</summary>
    public IReadOnlyDictionary<string, string[]> FieldErrors =>
        (Error.ModelState ?? []).ToDictionary(entry => entry.Key, entry => ToMessages(entry.Value));

    private static string[] ToMessages(object? value) => value is IEnumerable<string> messages ? messages.ToArray() : [$"{value}"];
}
