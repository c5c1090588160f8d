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
    public static OpenApiOptions AddResultGen(this OpenApiOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var comments = new ResponseComments();
        return options.AddOperationTransformer(
            async (operation, context, cancellation) =>
            {
                if (EndpointResponses.For(context.Description, context.ApplicationServices) is { } list)
                {
                    var schemas = await SchemaSource.CreateAsync(list, context, options, cancellation);
                    ResponseWriter.Write(operation, context.Description, list, schemas, key => comments.On(list.Plan.Method, key));
                }
            }
        );
    }
}
