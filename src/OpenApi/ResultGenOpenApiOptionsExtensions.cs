using Microsoft.AspNetCore.OpenApi;
using ResultGen.OpenApi;
using ResultGen.OpenApiWriter;
using ResultGen.ResponseList;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds ResultGen to a document of Microsoft.AspNetCore.OpenApi.</summary>
public static class ResultGenOpenApiOptionsExtensions
{
    /// <summary>
    /// Describes every response of the endpoints that use ResultGen, and leaves all others as they are. Transformers
    /// that are added after this call see the result.
    /// </summary>
    /// <param name="options">The document's options.</param>
    /// <returns>The same options.</returns>
    public static OpenApiOptions AddResultGen(this OpenApiOptions options) => options.AddResultGen(rangeKeys: true);

    /// <inheritdoc cref="AddResultGen(OpenApiOptions)"/>
    /// <param name="options">The document's options.</param>
    /// <param name="rangeKeys">
    /// False for a client generator that cannot read keys such as <c>4XX</c>, as NSwag's cannot. A range of errors is then
    /// the <c>default</c> response, and any other range is listed as each of its registered statuses.
    /// </param>
    public static OpenApiOptions AddResultGen(this OpenApiOptions options, bool rangeKeys)
    {
        ArgumentNullException.ThrowIfNull(options);
        var comments = new ResponseComments();
        return options.AddOperationTransformer(
            async (operation, context, cancellation) =>
            {
                if (EndpointResponses.AsExplored(context.Description, context.ApplicationServices) is { } list)
                {
                    var schemas = await SchemaSource.CreateAsync(list, context, options, cancellation);
                    var entries = ResponseEntry.AllOf(list, rangeKeys);
                    var explored = list.IsPartial ? null : context.Description;
                    ResponseWriter.Write(operation, explored, entries, schemas, key => comments.On(list.Plan.Method, key));
                }
            }
        );
    }
}
