using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Cases;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>
/// Gives ApiExplorer, and so every OpenAPI generator, as much of the list of responses as it can hold: single statuses, each with
/// one body. Endpoint metadata alone misses check-only methods, the app's formatters and, on .NET 8, controllers.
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

    private static IEnumerable<int> StatusesOf(EndpointResponses list)
    {
        var statuses = list.All.Where(response => !response.Statuses.IsRange).Select(response => response.Statuses.First).ToList();

        // As in the metadata, 200 stands in for a range when nothing else says what success is.
        if (!statuses.Exists(statusCode => statusCode < 300) && list.Includes(StatusCodes.Status200OK))
        {
            statuses.Add(StatusCodes.Status200OK);
        }

        return statuses.Distinct().Order();
    }

    private void Replace(IList<ApiResponseType> responses, EndpointResponses list)
    {
        var before = responses.ToList();
        responses.Clear();
        foreach (var statusCode in StatusesOf(list))
        {
            var response = Describe(statusCode, list.Covering(StatusSpan.Of(statusCode)));
#if NET10_0_OR_GREATER
            response.Description ??= before.Find(known => !known.IsDefaultResponse && known.StatusCode == statusCode)?.Description;
#endif
            responses.Add(response);
        }

        before.FindAll(known => known.IsDefaultResponse).ForEach(responses.Add);
    }

    private ApiResponseType Describe(int statusCode, List<PossibleResponse> possible)
    {
        var bodies = possible.Select(response => response.Body).OfType<PossibleBody>().ToList();
        var first = bodies.FirstOrDefault();
        var type = first is null ? typeof(void) : ResponseMetadata.DescribedType(first.Type, app);
        var mediaTypes = bodies.Where(body => body.Type == first!.Type).SelectMany(body => body.MediaTypes()).Distinct();
        return new ApiResponseType
        {
            StatusCode = statusCode,
            Type = type,
            ModelMetadata = first is null ? null : services.GetService<IModelMetadataProvider>()?.GetMetadataForType(type),
            ApiResponseFormats = [.. mediaTypes.Select(mediaType => new ApiResponseFormat { MediaType = mediaType })],
#if NET10_0_OR_GREATER
            Description = possible[0].Case?.Description,
#endif
        };
    }
}
