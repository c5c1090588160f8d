using ResultGen.Plans;
using ResultGen.Problems;

namespace ResultGen.Errors;

/// <summary>
/// Takes the place of the framework's problem details service, through which the framework and the app's own handlers write errors.
/// A problem writer could not do this job: it has to come after the app's own writers, and yet stand in for the framework's.
/// </summary>
internal sealed class ProblemService(AppPlan app, IServiceProvider services) : IProblemDetailsService
{
    public async ValueTask WriteAsync(ProblemDetailsContext context)
    {
        if (!await TryWriteAsync(context))
        {
            throw new InvalidOperationException("No registered IProblemDetailsWriter can write this problem.");
        }
    }

    public async ValueTask<bool> TryWriteAsync(ProblemDetailsContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var httpContext = context.HttpContext;
        var isCovered = ErrorScope.Covers(httpContext, app) && !ProblemWriterChain.IsDeclaredCase(context);
        if (ErrorRules.TakesFromProblemService(httpContext.Response.StatusCode, isCovered))
        {
            await ErrorWriter.WriteAsync(context, EndpointPlans.For(httpContext));
            return true;
        }

        if (app.ProblemWriters.For(services).FirstWilling(context) is not { } writer)
        {
            return false;
        }

        await writer.WriteAsync(context);
        return true;
    }
}
