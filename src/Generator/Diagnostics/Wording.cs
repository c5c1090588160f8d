using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Diagnostics;

/// <summary>Phrases and suggestions that messages and fixes share.</summary>
internal static class Wording
{
    public static string NameOf(IMethodSymbol function) =>
        function switch
        {
            { MethodKind: MethodKind.AnonymousFunction } => "The handler",
            { ExplicitInterfaceImplementations: [var implemented, ..] } => implemented.Name,
            _ => function.Name,
        };

    public static string BodyOf(IEnumerable<DeclaredCase> cases) =>
        string.Join(" or ", cases.Select(@case => BodyOf(@case.Body)).Distinct());

    public static string BodyOf(ITypeSymbol? body) =>
        body is null ? "no body"
        : body.IsAnonymousType ? "an anonymous type"
        : body.Display();

    /// <summary>The advice of RG0001, naming where the function's cases are declared.</summary>
    public static string AddTo(MissingCase missing, IMethodSymbol? function, UnionTarget? union)
    {
        var declaration = function?.AnnotatedDeclaration();
        var place =
            union is not null && (union.Definition.IsAnnotated() || !Names(declaration, union))
                ? union.Definition.IsAnnotated()
                    ? union.Named.Name
                    : $"the methods that declare {union.Named.Name}"
                : declaration is null || SymbolEqualityComparer.Default.Equals(declaration, function)
                    ? "it"
                    : $"{declaration.ContainingType.Name}.{declaration.Name}";
        return $"Add {missing} to {place}";
    }

    public static bool Names(IMethodSymbol? function, UnionTarget union) =>
        function is not null && SymbolEqualityComparer.Default.Equals(function.ReturnType.Awaited().OriginalDefinition, union.Definition);

    /// <summary>A name for a function's union that means nothing yet: <c>GetResult</c>, else <c>ItemsGetResult</c>, else with a number.</summary>
    public static string FreeUnionName(IMethodSymbol function, SemanticModel model, int position, Func<string, bool> isClaimed)
    {
        bool IsTaken(string name) => isClaimed(name) || !model.LookupSymbols(position, name: name).IsEmpty;

        var name =
            (function.MethodKind == MethodKind.AnonymousFunction ? "Handler" : Without(Identifiers.Pascal(NameOf(function)), "Async"))
            + "Result";
        return IsTaken(name) ? Identifiers.Free(Without(function.ContainingType.Name, "Controller") + name, IsTaken) : name;
    }

    /// <summary>The declaration that shows a generated union to other generators.</summary>
    public static string UnionLine(UnionTarget union, string unionInterface, ParseOptions options) =>
        UnionLine(
            union.Definition.DeclaredAccessibility,
            union.Definition.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat),
            unionInterface,
            options
        );

    public static string UnionLine(Accessibility access, string name, string unionInterface, ParseOptions options)
    {
        var end = ((CSharpParseOptions)options).LanguageVersion >= LanguageVersion.CSharp12 ? ";" : " { }";
        return $"{SyntaxFacts.GetText(access)} partial class {name} : {unionInterface}{end}";
    }

    public static string Without(string name, string suffix) =>
        name.EndsWith(suffix, StringComparison.Ordinal) ? name.Substring(0, name.Length - suffix.Length) : name;
}
