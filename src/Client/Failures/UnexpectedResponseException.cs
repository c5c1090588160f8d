using System.Net;

namespace ResultGen.Client;

/// <summary>
/// A response that no case of the union fits, such as the pipeline's 401, a proxy's HTML or JSON that was cut off. The message says what
/// was expected and what came, and holds no text of the body.
/// </summary>
public sealed class UnexpectedResponseException : HttpRequestException
{
    internal UnexpectedResponseException(
        string message,
        Exception? cause,
        HttpStatusCode statusCode,
        ResultHeaders headers,
        string body,
        HttpProblem? problem
    )
#if NET
        : base(message, cause, statusCode)
#else
        : base(message, cause)
#endif
    {
        StatusCode = statusCode;
        Headers = headers;
        Body = body;
        Problem = problem;
    }

    /// <summary>The response's status.</summary>
#if NET
    public new HttpStatusCode StatusCode { get; }
#else
    public HttpStatusCode StatusCode { get; }
#endif

    /// <summary>The response's headers, those of its content too.</summary>
    public ResultHeaders Headers { get; }

    /// <summary>At most the first 4 KB of the body, as text. It may hold anything, so keep it out of logs.</summary>
    public string Body { get; }

    /// <summary>The body, if it is a problem of at most 64 KB.</summary>
    public HttpProblem? Problem { get; }
}
