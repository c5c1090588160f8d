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
    public static SwaggerGenOptions AddResultGen(this SwaggerGenOptions options) => options.AddResultGen(rangeKeys: true);

    /// <inheritdoc cref="AddResultGen(SwaggerGenOptions)"/>
    /// <param name="options">Swashbuckle's options.</param>
    /// <param name="rangeKeys">
    /// False for a client generator that cannot read keys such as <c>4XX</c>, as NSwag's cannot. A range of errors is then
    /// the <c>default</c> response, and any other range is listed as each of its registered statuses.
    /// </param>
    public static SwaggerGenOptions AddResultGen(this SwaggerGenOptions options, bool rangeKeys)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.OperationFilter<ResponsesFilter>(rangeKeys);
        options.DocumentFilter<ResponsesFilter>(rangeKeys);
        return options;
    }
}
