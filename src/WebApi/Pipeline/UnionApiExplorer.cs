using System.Collections.ObjectModel;
using System.Web.Http.Description;
using System.Web.Http.Services;
using ResultGen.CompilerServices;
using ResultGen.WebApi.Plans;
using ResultGen.WebApi.Writers;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Describes an action by its success body, where the app's explorer would describe the union itself.</summary>
internal sealed class UnionApiExplorer(IApiExplorer inner) : IApiExplorer
{
    private readonly Lazy<Collection<ApiDescription>> descriptions = new(() => DescribeAll(inner.ApiDescriptions));

    public Collection<ApiDescription> ApiDescriptions => descriptions.Value;

    private static Collection<ApiDescription> DescribeAll(Collection<ApiDescription> all)
    {
        foreach (var description in all)
        {
            // A type that is set already comes from the action's own [ResponseType].
            if (description is not { ActionDescriptor: not null, ResponseDescription.ResponseType: null })
            {
                continue;
            }

            var plan = ActionPlan.ForAction(description.ActionDescriptor);
            if (!plan.IsUndeclared)
            {
                Describe(description, plan);
            }
        }

        return all;
    }

    private static void Describe(ApiDescription description, ActionPlan plan)
    {
        description.SupportedResponseFormatters.Clear();
        if (FindMainSuccess(plan.Cases) is not { } success)
        {
            description.ResponseDescription.ResponseType = typeof(void);
            return;
        }

        var writer = BodyWriters.ForCase(success);
        description.ResponseDescription.ResponseType = writer.DescribedType(success);
        description.ResponseDescription.Documentation ??= success.Description;
        foreach (var formatter in writer.DescribedFormatters(success, plan.Formats))
        {
            description.SupportedResponseFormatters.Add(Decorator.GetInner(formatter));
        }
    }

    /// <summary>The explorer has room for one response. The action's own comes first, then one with a body, then one with a single status.</summary>
    private static ResponseCase? FindMainSuccess(ResponseCase[] cases) =>
        cases
            .Where(declared => declared.Statuses.First < 300)
            .OrderBy(declared => declared.FromPipeline)
            .ThenBy(declared => declared.BodyType is null)
            .ThenBy(declared => declared.Statuses.IsRange)
            .FirstOrDefault();
}
