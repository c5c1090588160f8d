using ResultGen.SwaggerGen;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds ResultGen to Swashbuckle's documents.</summary>
public static class ResultGenSwaggerGenOptionsExtensions
{
    /// <summary>
    /// Describes every response of the endpoints that use ResultGen, and leaves all others as they are. Operation
    /// filters that are added after this call see the result.
    /// </summary>
    /// <param name="options">Swashbuckle's options.</param>
    /// <returns>The same options.</returns>
    public static SwaggerGenOptions AddResultGen(this SwaggerGenOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.OperationFilter<ResponsesFilter>();
        options.DocumentFilter<ResponsesFilter>();
        return options;
    }
}
