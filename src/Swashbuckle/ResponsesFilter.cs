using ResultGen.OpenApiWriter;
using ResultGen.ResponseList;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace ResultGen.SwaggerGen;

internal sealed class ResponsesFilter(IServiceProvider services) : IOperationFilter, IDocumentFilter
{
    private const string ResponsesKey = "ResultGen.Responses";

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        if (EndpointResponses.For(context.ApiDescription, services) is { } list)
        {
            ResponseWriter.Write(operation, context.ApiDescription, list, new SchemaSource(list.Plan.App, context, services));
            (operation.Metadata ??= new Dictionary<string, object>())[ResponsesKey] = list;
        }
    }

    /// <summary>Where <c>IncludeXmlComments</c> comes after <c>AddResultGen</c>, its comments have replaced the cases' descriptions.</summary>
    public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context)
    {
        foreach (var operation in swaggerDoc.Paths.Values.SelectMany(path => path.Operations?.Values.AsEnumerable() ?? []))
        {
            if (operation.Metadata?.TryGetValue(ResponsesKey, out var list) == true)
            {
                ResponseDescriptions.Write(operation, (EndpointResponses)list);
            }
        }
    }
}
