using ResultGen.OpenApiWriter;
using ResultGen.ResponseList;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace ResultGen.SwaggerGen;

internal sealed class ResponsesFilter(IServiceProvider services, bool rangeKeys) : IOperationFilter, IDocumentFilter
{
    private const string ResponsesKey = "ResultGen.Responses";

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        if (EndpointResponses.AsExplored(context.ApiDescription, services) is { } list)
        {
            var entries = ResponseEntry.AllOf(list, rangeKeys);
            var explored = list.IsPartial ? null : context.ApiDescription;
            ResponseWriter.Write(operation, explored, entries, new SchemaSource(list.Plan.App, context, services));
            (operation.Metadata ??= new Dictionary<string, object>())[ResponsesKey] = entries;
        }
    }

    /// <summary>Where <c>IncludeXmlComments</c> comes after <c>AddResultGen</c>, its comments have replaced the cases' descriptions.</summary>
    public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context)
    {
        foreach (var operation in swaggerDoc.Paths.Values.SelectMany(path => path.Operations?.Values.AsEnumerable() ?? []))
        {
            if (operation.Metadata?.TryGetValue(ResponsesKey, out var entries) == true)
            {
                ResponseDescriptions.Write(operation, (List<ResponseEntry>)entries);
            }
        }
    }
}
