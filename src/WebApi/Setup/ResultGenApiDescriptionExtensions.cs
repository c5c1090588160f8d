using ResultGen;
using ResultGen.WebApi.Plans;
using ResultGen.WebApi.ResponseList;

namespace System.Web.Http.Description;

/// <summary>Tells a document generator what an action can send.</summary>
public static class ResultGenApiDescriptionExtensions
{
    /// <summary>Lists an action's declared responses in their order, and then those that are inferred from its pipeline.</summary>
    /// <param name="description">The action, as the API explorer describes it.</param>
    /// <returns>The responses, or none for an action that does not use ResultGen.</returns>
    /// <exception cref="InvalidOperationException">The app has not called <c>UseResultGen</c>.</exception>
    public static IReadOnlyList<DescribedResponse> GetResultGenResponses(this ApiDescription description)
    {
        if (Guard.NotNull(description).ActionDescriptor is not { } action)
        {
            return [];
        }

        var plan = ActionPlan.ForAction(action);
        return plan.IsUndeclared ? [] : new ActionResponses(action, plan).Describe().AsReadOnly();
    }
}
