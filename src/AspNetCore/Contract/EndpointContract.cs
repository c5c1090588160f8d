using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Cases;
using ResultGen.Endpoints;

namespace ResultGen.Contract;

/// <summary>Every response that one endpoint can send. The contract check and the documents all read this list.</summary>
internal sealed class EndpointContract
{
    private static readonly ConditionalWeakTable<EndpointPlan, EndpointContract> Contracts = [];
    private static readonly ConditionalWeakTable<IReadOnlyList<Endpoint>, ILookup<string?, Endpoint>> EndpointsByAction = [];

    private EndpointContract(EndpointPlan plan, IServiceProvider services)
    {
        var errors = new ErrorBodies(plan, services);
        var declared = new DeclaredResponses(plan, errors).All().ToList();
        Plan = plan;
        Responses = plan.App.Options.InferResponses
            ? [.. declared, .. new InferredResponses(plan, errors, services, declared).All()]
            : declared;
    }

    public EndpointPlan Plan { get; }

    /// <summary>The declared responses in their order, then the inferred ones.</summary>
    public IReadOnlyList<PossibleResponse> Responses { get; }

    /// <summary>The contract, or null for an endpoint that does not use ResultGen.</summary>
    public static EndpointContract? Of(EndpointPlan plan, IServiceProvider services) =>
        plan.Cases.Length == 0 ? null : Contracts.GetValue(plan, _ => new(plan, services));

    /// <inheritdoc cref="Of(EndpointPlan, IServiceProvider)"/>
    public static EndpointContract? Of(ApiDescription operation, IServiceProvider services) =>
        Of(new EndpointPlan(ResultGenApp.Of(services), MetadataOf(operation.ActionDescriptor, services)), services);

    public bool Describes(int statusCode) => Responses.Any(response => response.Statuses.Contains(statusCode));

    /// <summary>The responses that can have any of the statuses, the most specific first: a range covers its single statuses too.</summary>
    public List<PossibleResponse> Covering(StatusSpan statuses) =>
        [
            .. Responses
                .Where(response => response.Statuses.Contains(statuses.First) && response.Statuses.Contains(statuses.Last))
                .OrderBy(response => response.Statuses.Last - response.Statuses.First)
                .Select(response => statuses.IsRange || StatusSpan.AllowsBody(statuses.First) ? response : response with { Body = null }),
        ];

    /// <summary>An action does not know the conventions of its endpoint, such as <c>MapControllers().RequireAuthorization()</c>.</summary>
    private static IEnumerable<object> MetadataOf(ActionDescriptor action, IServiceProvider services)
    {
        if (action is not ControllerActionDescriptor)
        {
            return action.EndpointMetadata ?? [];
        }

        var endpoints = EndpointsByAction.GetValue(services.GetService<EndpointDataSource>()?.Endpoints ?? [], all =>
            all.ToLookup(endpoint => endpoint.Metadata.GetMetadata<ActionDescriptor>()?.Id)
        );
        return endpoints[action.Id].FirstOrDefault()?.Metadata.AsEnumerable()
            ?? [.. action.EndpointMetadata, action, .. action.FilterDescriptors.Select(descriptor => descriptor.Filter)];
    }
}
