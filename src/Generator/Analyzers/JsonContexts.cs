using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Analyzers;

/// <summary>
/// The types that the visible <c>JsonSerializerContext</c> classes cover. System.Text.Json's generator gives a context
/// a <c>JsonTypeInfo&lt;T&gt;</c> property for each type that it reaches, so its rules are not repeated here.
/// </summary>
internal sealed class JsonContexts
{
    private readonly ILookup<string, ITypeSymbol> covered;

    public JsonContexts(Compilation compilation) =>
        covered = compilation
            .SourceModule.ReferencedAssemblySymbols.Where(assembly =>
                !IsFramework(assembly.Name)
                && assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == "System.Text.Json"))
            )
            .Append(compilation.Assembly)
            .SelectMany(assembly => TypesIn(assembly.GlobalNamespace))
            .Where(type => type.IsOrInherits("System.Text.Json.Serialization.JsonSerializerContext"))
            .SelectMany(context => context.GetMembers())
            .OfType<IPropertySymbol>()
            .Select(property => property.Type)
            .OfType<INamedTypeSymbol>()
            .Where(type => type.Arity == 1 && type.Is("System.Text.Json.Serialization.Metadata.JsonTypeInfo"))
            .Select(type => type.TypeArguments[0])
            .ToLookup(type => type.Name);

    public bool Covers(ITypeSymbol type) => covered[type.Name].Any(candidate => Symbols.SameType(candidate, type));

    // The framework's own contexts are not in the app's resolver chain.
    private static bool IsFramework(string assembly) =>
        assembly.StartsWith("System.", StringComparison.Ordinal)
        || assembly.StartsWith("Microsoft.AspNetCore.", StringComparison.Ordinal)
        || assembly.StartsWith("Microsoft.Extensions.", StringComparison.Ordinal)
        || assembly == "ResultGen.AspNetCore";

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        (container is INamespaceSymbol @namespace ? @namespace.GetNamespaceMembers().SelectMany(TypesIn) : []).Concat(
            container.GetTypeMembers().SelectMany(type => TypesIn(type).Prepend(type))
        );
}
