using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Parsing;

/// <summary>Reads the forms of <c>[ProducesResponseType]</c>.</summary>
internal static class ProducesAttributes
{
    /// <summary>The status and the type as it is written, which may be <c>void</c>; null for any other attribute.</summary>
    public static (int Status, ITypeSymbol? Type)? Read(AttributeData attribute) =>
        attribute.AttributeClass.Is("Microsoft.AspNetCore.Mvc.ProducesResponseTypeAttribute")
        && (attribute.Named("StatusCode") ?? attribute.Argument(0) as int? ?? attribute.Argument(1)) is int status
            ? (
                status,
                attribute.Named("Type") as ITypeSymbol
                    ?? attribute.AttributeClass!.TypeArguments.FirstOrDefault()
                    ?? attribute.Argument(0) as ITypeSymbol
            )
            : null;
}
