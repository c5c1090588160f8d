using ResultGen;
using ResultGen.ResponseList;

namespace Microsoft.AspNetCore.Mvc.ApiExplorer;

/// <summary>Tells a document generator what an endpoint can send.</summary>
public static class ResultGenApiDescriptionExtensions
{
    /// <summary>Lists an endpoint's declared responses in their order, and then those that are inferred from its pipeline.</summary>
    /// <param name="description">The endpoint, as ApiExplorer describes it.</param>
    /// <param name="services">The app's services.</param>
    /// <returns>The responses. An endpoint that does not use ResultGen has only those that its route group declares, if any.</returns>
    public static IReadOnlyList<DescribedResponse> GetResultGenResponses(this ApiDescription description, IServiceProvider services)
    {
        ArgumentNullException.ThrowIfNull(description);
        ArgumentNullException.ThrowIfNull(services);
        return EndpointResponses.AsExplored(description, services)?.Describe() ?? [];
    }
}
