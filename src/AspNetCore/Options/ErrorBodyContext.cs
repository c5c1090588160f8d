using System.Collections.ObjectModel;
using Microsoft.AspNetCore.Mvc;

namespace ResultGen;

/// <summary>One error, from which the app makes its own body.</summary>
public sealed class ErrorBodyContext
{
    internal ErrorBodyContext(HttpContext httpContext, int statusCode, ProblemDetails problem, Exception? exception)
    {
        HttpContext = httpContext;
        StatusCode = statusCode;
        Problem = problem;
        Exception = exception;
    }

    /// <summary>The request that failed.</summary>
    public HttpContext HttpContext { get; }

    /// <summary>The status that is sent.</summary>
    public int StatusCode { get; }

    /// <summary>The body that would have been sent. Its title and detail are safe to show to the client.</summary>
    public ProblemDetails Problem { get; }

    /// <summary>The exception behind the error, if there was one. Its message may not be safe to show.</summary>
    public Exception? Exception { get; }

    /// <summary>The messages of each field that failed binding or validation; empty for any other error.</summary>
    public IReadOnlyDictionary<string, string[]> FieldErrors =>
        Problem is HttpValidationProblemDetails validation ? validation.Errors.AsReadOnly() : ReadOnlyDictionary<string, string[]>.Empty;
}
