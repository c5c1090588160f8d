using ResultGen.Generator.Diagnostics;

namespace ResultGen.Migration;

/// <summary>The diagnostics of the migration, RG0100 to RG0199.</summary>
internal static class MigrationCatalogue
{
    public static readonly DiagnosticDescriptor Convertible = new(
        "RG0100",
        "The action can return a union",
        "{0} can return a union and send the same responses, unless another project uses it in a way that cannot be rewritten",
        Catalogue.Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor NotConvertible = new(
        "RG0101",
        "The action cannot be converted safely",
        "{0} is not converted: {1}",
        Catalogue.Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor Declarable = new(
        "RG0102",
        "The action can declare its responses",
        "{0} can declare its responses and keep its return type",
        Catalogue.Category,
        DiagnosticSeverity.Hidden,
        isEnabledByDefault: true
    );
}
