using ResultGen.Formats;

namespace ResultGen.Writers;

/// <summary>Answers with the app's error body in place of a case.</summary>
internal delegate Task ErrorSender(HttpContext httpContext, int statusCode, Exception? exception);

/// <summary>One response to write: the headers of a union, with a status and a body that an MVC filter may have changed.</summary>
internal readonly record struct CaseResponse(
    HttpContext HttpContext,
    int StatusCode,
    ResultUnion Union,
    object? Body,
    ErrorSender SendError
)
{
    /// <summary>The offers that a filter has left for this request, in place of the case's own.</summary>
    public OfferSet? Offers { get; init; }

    /// <summary>Whether the body, if it is a problem, has had its defaults and the app's hook.</summary>
    public bool ProblemIsComplete { get; init; }

    /// <summary>Whether the request's conditions rule out a range.</summary>
    public bool MustBeWhole { get; init; }
}
