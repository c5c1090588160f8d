using System.Collections.ObjectModel;
using System.Web.Http.Description;
using System.Web.Http.Services;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Describes an action by its success body, where the app's explorer would describe the union itself.</summary>
internal sealed class UnionApiExplorer(IApiExplorer inner) : IApiExplorer
{
    private readonly Lazy<Collection<ApiDescription>> descriptions = new(() => Describe(inner.ApiDescriptions));

    public Collection<ApiDescription> ApiDescriptions => descriptions.Value;

    private static Collection<ApiDescription> Describe(Collection<ApiDescription> all)
    {
        // A type that is set already comes from the action's own [ResponseType].
        foreach (
            var description in all.Where(description =>
                description is { ActionDescriptor: not null, ResponseDescription.ResponseType: null }
            )
        )
        {
            if (ActionPlan.Of(description.ActionDescriptor) is { IsUndeclared: false } plan)
            {
                Describe(description, plan);
            }
        }

        return all;
    }

    private static void Describe(ApiDescription description, ActionPlan plan)
    {
        var success = plan
            .Cases.Where(declared => declared.Statuses.First < 300)
            .OrderBy(declared => (declared.FromPipeline, declared.BodyType is null, declared.Statuses.IsRange))
            .FirstOrDefault();
        description.ResponseDescription.ResponseType = success?.BodyType ?? typeof(void);
        description.ResponseDescription.Documentation ??= success?.Description;

        var offered = success is not null && AppFormats.HasOffers(success) ? plan.Formats.OffersFor(success, body: null).Formatters : [];
        description.SupportedResponseFormatters.Clear();
        foreach (var formatter in offered)
        {
            description.SupportedResponseFormatters.Add(Decorator.GetInner(formatter));
        }
    }
}
