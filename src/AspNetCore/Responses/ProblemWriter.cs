using Microsoft.AspNetCore.Mvc;
using ResultGen.CompilerServices;
using ResultGen.Formats;
using ResultGen.Problems;

namespace ResultGen.Responses;

/// <summary>Sends a completed copy of a declared problem.</summary>
internal sealed class ProblemWriter(ResponseCase declared, OfferSet offers, ProblemConventions conventions)
    : NegotiatedWriter(declared, offers)
{
    /// <summary>The same problem in fewer formats.</summary>
    public ProblemWriter Offering(OfferSet fewer) => new(Case, fewer, conventions);

    public override Task WriteAsync(HttpContext httpContext, int statusCode, ResultUnion union, object? body)
    {
        httpContext.Response.StatusCode = statusCode;
        var problem = body is ProblemDetails given ? conventions.Complete(httpContext, given, exception: null) : null;
        return base.WriteAsync(httpContext, statusCode, union, problem);
    }
}
