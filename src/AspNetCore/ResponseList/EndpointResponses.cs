using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Cases;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>Every response that one endpoint can send. The contract check and the documents all read this list.</summary>
internal sealed class EndpointResponses
{
    private static readonly ConditionalWeakTable<EndpointPlan, EndpointResponses> Known = [];
    private static readonly ConditionalWeakTable<IReadOnlyList<Endpoint>, ILookup<string?, Endpoint>> EndpointsByAction = [];

    private EndpointResponses(EndpointPlan plan, IEnumerable<PossibleResponse> all)
    {
        Plan = plan;
        All = [.. all];
    }

    public EndpointPlan Plan { get; }

    /// <summary>The declared responses in their order, then the inferred ones.</summary>
    public IReadOnlyList<PossibleResponse> All { get; }

    /// <summary>Whether it has only the statuses of the endpoint's group, because the endpoint itself does not use ResultGen.</summary>
    public bool IsPartial => Plan.Cases.Length == 0;

    /// <summary>The list, or null if neither the endpoint nor a group of it uses ResultGen.</summary>
    public static EndpointResponses? For(EndpointPlan plan, IServiceProvider services) =>
        plan is { Cases: [], GroupCases: [] } ? null : Known.GetValue(plan, _ => Create(plan, services));

    /// <inheritdoc cref="For(EndpointPlan, IServiceProvider)"/>
    public static EndpointResponses? For(ApiDescription operation, IServiceProvider services) =>
        For(new EndpointPlan(AppPlan.For(services), MetadataOf(operation.ActionDescriptor, services)), services);

    /// <summary>The list without its inferred responses.</summary>
    public static EndpointResponses DeclaredBy(EndpointPlan plan, IServiceProvider services) =>
        new(plan, new DeclaredResponses(plan, new ErrorBodies(plan, services)).All());

    /// <summary>The list for one finished description, of which an endpoint has several if it has several versions.</summary>
    public static EndpointResponses? AsExplored(ApiDescription operation, IServiceProvider services)
    {
        if (For(operation, services) is not { } list)
        {
            return null;
        }

        var parameters = AddedParameters.Of(operation, list.All.SelectMany(response => response.Body?.MediaTypes() ?? []));
        var isHead = HttpMethods.IsHead(operation.HttpMethod ?? "");
        return new(
            list.Plan,
            list.All.Select(response => response with { Body = isHead ? null : WithParameters(response.Body, parameters) })
        );
    }

    /// <summary>The public view of the list.</summary>
    public List<DescribedResponse> Describe() => [.. All.Select(response => response.Describe())];

    public bool Includes(int statusCode) => All.Any(response => response.Statuses.Contains(statusCode));

    /// <summary>The responses that can have any of the statuses, the most specific first: a range covers its single statuses too.</summary>
    public List<PossibleResponse> Covering(StatusSpan statuses)
    {
        var allowsBody = statuses.IsRange || StatusSpan.AllowsBody(statuses.First);
        var covering = All.Where(response => response.Statuses.Contains(statuses)).ToList();

        // A range that wraps any result at all would otherwise blur every status that is declared beside it.
        if (covering.Exists(response => response.Statuses == statuses))
        {
            covering.RemoveAll(response => response.Statuses != statuses && response.Body is { IsGuess: true });
        }

        return
        [
            .. covering
                .OrderBy(response => response.Statuses.Last - response.Statuses.First)
                .Select(response => allowsBody ? response : response with { Body = null }),
        ];
    }

    private static EndpointResponses Create(EndpointPlan plan, IServiceProvider services)
    {
        var errors = new ErrorBodies(plan, services);
        var declared = new DeclaredResponses(plan, errors).All();
        if (plan.Cases.Length == 0)
        {
            return new(plan, declared.Where(response => plan.GroupCases.Any(ofGroup => ofGroup.Statuses.Contains(response.Statuses))));
        }

        var inferred = plan.App.Options.InferResponses ? new InferredResponses(plan, errors, services, declared).All() : [];
        return new(plan, declared.Concat(inferred));
    }

    private static PossibleBody? WithParameters(PossibleBody? body, string parameters) =>
        body is null ? null : body with { MediaTypes = () => body.MediaTypes().Select(mediaType => mediaType + parameters) };

    /// <summary>An action does not know the conventions of its endpoint, such as <c>MapControllers().RequireAuthorization()</c>.</summary>
    private static IEnumerable<object> MetadataOf(ActionDescriptor action, IServiceProvider services)
    {
        if (action is not ControllerActionDescriptor)
        {
            return action.EndpointMetadata ?? [];
        }

        var endpoints = services.GetService<EndpointDataSource>()?.Endpoints ?? [];
        var byAction = EndpointsByAction.GetValue(endpoints, all => all.ToLookup(ActionIdOf));
        return byAction[action.Id].FirstOrDefault()?.Metadata.AsEnumerable() ?? EndpointPlans.MetadataOf(action);
    }

    private static string? ActionIdOf(Endpoint endpoint) => endpoint.Metadata.GetMetadata<ActionDescriptor>()?.Id;
}
