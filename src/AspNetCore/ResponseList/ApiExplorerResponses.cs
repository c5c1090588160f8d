using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>
/// Gives ApiExplorer, and so every OpenAPI generator, as much of the list of responses as it can hold: single statuses, each with
/// one body. Without registration it would miss check-only methods, inferred responses and the formats of minimal APIs.
/// </summary>
internal sealed class ApiExplorerResponses(AppPlan app, IServiceProvider services) : IApiDescriptionProvider
{
    /// <summary>Just after the providers of minimal APIs and MVC, so that the app's own see the result.</summary>
    public int Order => -990;

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
        foreach (var operation in context.Results)
        {
            if (EndpointResponses.For(operation, services) is { } list)
            {
                Replace(operation.SupportedResponseTypes, list);
            }
        }
    }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context) { }

    /// <summary>What an endpoint has beside its group's statuses. Generators assume 200 only while there is nothing at all.</summary>
    private static List<ApiResponseType> OwnOf(List<ApiResponseType> before, List<ExploredStatus> ofGroup)
    {
        List<ApiResponseType> own = before.Count == 0 ? [new() { StatusCode = StatusCodes.Status200OK, Type = typeof(void) }] : before;
        return own.FindAll(known => !known.IsDefaultResponse && !ofGroup.Exists(status => status.StatusCode == known.StatusCode));
    }

    private void Replace(IList<ApiResponseType> responses, EndpointResponses list)
    {
        var before = responses.ToList();
        var statuses = ExploredStatus.AllOf(list).ToList();
        responses.Clear();
        if (list.IsPartial)
        {
            OwnOf(before, statuses).ForEach(responses.Add);
        }

        foreach (var status in statuses)
        {
            var response = Describe(status, list.Plan);
#if NET10_0_OR_GREATER
            var known = before.Find(earlier => !earlier.IsDefaultResponse && earlier.StatusCode == status.StatusCode);
            response.Description = status.Description ?? known?.Description;
#endif
            responses.Add(response);
        }

        before.FindAll(known => known.IsDefaultResponse).ForEach(responses.Add);
    }

    private ApiResponseType Describe(ExploredStatus status, EndpointPlan plan)
    {
        // NSwag gives an action that declares nothing a binary body, and the other generators give it none.
        // A binary type with no media types has the same effect on each.
        var isUndeclaredAction = status.IsUnknownRange && plan is { Action: not null, Produces: [] };
        var type = isUndeclaredAction ? ResponseMetadata.DescribedType(typeof(Stream), app) : status.DescribedType(app);
        return new ApiResponseType
        {
            StatusCode = status.StatusCode,
            Type = type,
            ModelMetadata = type == typeof(void) ? null : services.GetService<IModelMetadataProvider>()?.GetMetadataForType(type),
            ApiResponseFormats = [.. status.MediaTypes().Select(mediaType => new ApiResponseFormat { MediaType = mediaType })],
        };
    }
}
