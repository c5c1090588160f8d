using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>A documented status, and the type as it is written, which may be <c>void</c> or left out.</summary>
internal sealed record ProducedResponse(int Status, ITypeSymbol? Type)
{
    public ITypeSymbol? Body => Type?.SpecialType == SpecialType.System_Void ? null : Type;
}

/// <summary>Reads the forms of <c>[ProducesResponseType]</c>.</summary>
internal static class ProducesAttributes
{
    /// <summary>Null for any other attribute.</summary>
    public static ProducedResponse? Read(AttributeData attribute)
    {
        if (!attribute.AttributeClass.Is("Microsoft.AspNetCore.Mvc.ProducesResponseTypeAttribute"))
        {
            return null;
        }

        var positional = attribute.Argument(0) as int? ?? attribute.Argument(1);
        if ((attribute.Named("StatusCode") ?? positional) is not int status)
        {
            return null;
        }

        var given = attribute.TypeArgument() ?? attribute.Argument(0) as ITypeSymbol;
        return new(status, attribute.Named("Type") as ITypeSymbol ?? given);
    }
}
