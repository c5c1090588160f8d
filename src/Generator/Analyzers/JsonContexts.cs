using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>
/// The types that the visible <c>JsonSerializerContext</c> classes cover. System.Text.Json's generator gives a context
/// a <c>JsonTypeInfo&lt;T&gt;</c> property for each type that it reaches, so its rules are not repeated here.
/// </summary>
internal sealed class JsonContexts
{
    private static readonly string[] FrameworkPrefixes = ["System.", "Microsoft.AspNetCore.", "Microsoft.Extensions."];

    private readonly ILookup<string, ITypeSymbol> covered;

    public JsonContexts(Compilation compilation)
    {
        var assemblies = compilation.SourceModule.ReferencedAssemblySymbols.Where(MayHoldContext).Append(compilation.Assembly);
        var contexts = assemblies
            .SelectMany(assembly => TypesIn(assembly.GlobalNamespace))
            .Where(type => type.IsOrInherits("System.Text.Json.Serialization.JsonSerializerContext"));
        covered = contexts.SelectMany(TypesCoveredBy).ToLookup(type => type.Name);
    }

    public bool Covers(ITypeSymbol type) => covered[type.Name].Any(candidate => TypeSymbols.SameType(candidate, type));

    private static bool MayHoldContext(IAssemblySymbol assembly)
    {
        var references = assembly.Modules.SelectMany(module => module.ReferencedAssemblies);
        return !IsFramework(assembly.Name) && references.Any(reference => reference.Name == "System.Text.Json");
    }

    // The framework's own contexts are not in the app's resolver chain.
    private static bool IsFramework(string assembly) =>
        assembly == "ResultGen.AspNetCore" || FrameworkPrefixes.Any(prefix => assembly.StartsWith(prefix, StringComparison.Ordinal));

    private static IEnumerable<ITypeSymbol> TypesCoveredBy(INamedTypeSymbol context) =>
        context
            .GetMembers()
            .OfType<IPropertySymbol>()
            .Select(property => property.Type)
            .OfType<INamedTypeSymbol>()
            .Where(type => type.Arity == 1 && type.Is("System.Text.Json.Serialization.Metadata.JsonTypeInfo"))
            .Select(type => type.TypeArguments[0]);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container)
    {
        var inNamespaces = container is INamespaceSymbol @namespace ? @namespace.GetNamespaceMembers().SelectMany(TypesIn) : [];
        return inNamespaces.Concat(container.GetTypeMembers().SelectMany(type => TypesIn(type).Prepend(type)));
    }
}
