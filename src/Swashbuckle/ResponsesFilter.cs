using ResultGen.Contract;
using ResultGen.OpenApiWriter;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace ResultGen.SwaggerGen;

internal sealed class ResponsesFilter(IServiceProvider services) : IOperationFilter, IDocumentFilter
{
    private const string ContractKey = "ResultGen.Contract";

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        if (EndpointContract.Of(context.ApiDescription, services) is { } contract)
        {
            ResponseWriter.Write(operation, context.ApiDescription, contract, new SchemaSource(contract.Plan.App, context, services));
            (operation.Metadata ??= new Dictionary<string, object>())[ContractKey] = contract;
        }
    }

    /// <summary>Where <c>IncludeXmlComments</c> comes after <c>AddResultGen</c>, its comments have replaced the cases' descriptions.</summary>
    public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context)
    {
        foreach (var operation in swaggerDoc.Paths.Values.SelectMany(path => path.Operations?.Values.AsEnumerable() ?? []))
        {
            if (operation.Metadata?.TryGetValue(ContractKey, out var contract) == true)
            {
                ResponseDescriptions.Write(operation, (EndpointContract)contract);
            }
        }
    }
}
