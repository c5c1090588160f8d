using ResultGen.Plans;

namespace ResultGen.Errors;

/// <summary>Which requests <c>UseResultGenErrors</c> covers: all of them, or those inside the branch on which it was called.</summary>
internal sealed class ErrorScope
{
    private static readonly ErrorScope InsideBranch = new();

    private ErrorScope() { }

    public static bool Covers(HttpContext httpContext, AppPlan app)
    {
        var errors = app.Options.Errors;
        return errors.CoversWholeApp || (errors.IsInPipeline && httpContext.Features.Get<ErrorScope>() is not null);
    }

    public static async Task MarkBranchAsync(HttpContext httpContext, RequestDelegate next)
    {
        var outer = httpContext.Features.Get<ErrorScope>();
        httpContext.Features.Set(InsideBranch);
        try
        {
            await next(httpContext);
        }
        finally
        {
            httpContext.Features.Set(outer);
        }
    }
}
