using ResultGen.WebApi.Errors;
using ResultGen.WebApi.Plans;

namespace ResultGen.WebApi.Pipeline;

internal static class ForeignErrors
{
    /// <summary>Sends an error that the app or the framework made down the one path. Other responses need no plan, and get none.</summary>
    public static Task<HttpResponseMessage> CompleteAsync(HttpRequestMessage request, HttpResponseMessage response, Exception? exception)
    {
        if (!ErrorWriter.IsForeignError(response))
        {
            return Task.FromResult(response);
        }

        return new ErrorWriter(ActionPlan.ForRequest(request)).CompleteAsync(request, response, exception);
    }
}
