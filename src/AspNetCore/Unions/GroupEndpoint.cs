using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Errors;
using ResultGen.Plans;
using ResultGen.ResponseList;

namespace ResultGen.Unions;

/// <summary>Sets up an endpoint for the cases that its group has declared.</summary>
internal static class GroupEndpoint
{
    public static void Add(ResponseCase[] cases, EndpointBuilder builder)
    {
        var hasFilter = CatchRules.AnyCatches(InnermostFirst(builder));
        builder.Metadata.Add(new GroupCases(cases));
        if (!CatchRules.AnyCatches(cases))
        {
            return;
        }

        // One filter for all of the endpoint's groups, outside their own filters, whichever was added first.
        if (!hasFilter)
        {
            builder.FilterFactories.Insert(0, (_, next) => Catching(InnermostFirst(builder), next));
        }

        if (AppPlan.For(builder.ApplicationServices) is { HasServices: true } app)
        {
            CatchesFilter.RequireBodies(app, cases, builder.DisplayName ?? "a route group");
        }
    }

    /// <summary>Adds the framework's metadata for the statuses that the endpoint, whose own metadata is complete by now, does not have.</summary>
    public static void Describe(ResponseCase[] cases, EndpointBuilder builder)
    {
        if (builder.Metadata.OfType<MethodInfo>().FirstOrDefault() is not { } method)
        {
            return;
        }

        var own = builder.Metadata.Select(StatusOf).OfType<int>().Select(StatusSpan.Of).ToList();
        var added = ResponseMetadata
            .For(Array.FindAll(cases, declared => !own.Contains(declared.Statuses)), method, AppPlan.For(builder.ApplicationServices))
            .ToList();

        // ApiExplorer assumes 200 of a handler only while nothing at all is declared.
        if (own.Count == 0 && added.Count > 0)
        {
            added.Insert(0, new ResponseMetadata(StatusCodes.Status200OK, typeof(void), [], Description: null));
        }

        added.ForEach(builder.Metadata.Add);
    }

    private static ResponseCase[] InnermostFirst(EndpointBuilder builder) =>
        [.. builder.Metadata.OfType<GroupCases>().Reverse().SelectMany(group => group.Cases)];

    private static EndpointFilterDelegate Catching(ResponseCase[] cases, EndpointFilterDelegate next) =>
        context => CatchesFilter.InvokeAsync(context, next, cases);

    private static int? StatusOf(object item) =>
        (item as IProducesResponseTypeMetadata)?.StatusCode ?? (item as IApiResponseMetadataProvider)?.StatusCode;
}
