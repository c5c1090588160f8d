using System.Diagnostics.CodeAnalysis;
using ResultGen.Cases;
using ResultGen.Unions;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Declares responses for a route group or an endpoint.</summary>
public static class ResultGenEndpointConventionBuilderExtensions
{
    /// <summary>
    /// Declares that a filter or middleware may answer with the cases of a union. They are documented and pass the contract check,
    /// and one with <c>Catches</c> catches for these endpoints.
    /// </summary>
    /// <typeparam name="TBuilder">The builder's type, which is kept.</typeparam>
    /// <param name="builder">A route group, or what <c>MapGet</c> or <c>MapControllers</c> returns.</param>
    /// <param name="unionType">The union.</param>
    /// <returns>The same builder.</returns>
    /// <exception cref="ArgumentException">The type is no union.</exception>
    public static TBuilder ReturnsCasesOf<TBuilder>(
        this TBuilder builder,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.NonPublicFields)] Type unionType
    )
        where TBuilder : IEndpointConventionBuilder
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentNullException.ThrowIfNull(unionType);
        var cases = UnionCases.DeclaredBy(unionType)
            ?? throw new ArgumentException(
                $"{unionType} is not a union. Name a generated union, with its type arguments if it has any.",
                nameof(unionType)
            );
        builder.Add(endpoint => GroupEndpoint.Add(cases, endpoint));
        builder.Finally(endpoint => GroupEndpoint.Describe(cases, endpoint));
        return builder;
    }
}
