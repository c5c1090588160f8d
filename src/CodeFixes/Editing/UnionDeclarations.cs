using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes.Editing;

/// <summary>Finds where a union's cases are written.</summary>
internal static class UnionDeclarations
{
    /// <summary>The class if it carries the attributes, and every annotated function that names the union. All must agree.</summary>
    public static IEnumerable<ISymbol> Of(UnionTarget union, Compilation compilation, CancellationToken cancellation)
    {
        if (!union.IsIn(compilation))
        {
            return [];
        }

        return compilation
            .SyntaxTrees.SelectMany(tree => SourceOutline.Of(tree).Functions)
            .Where(function => FunctionSyntax.LastName(FunctionSyntax.AwaitedReturnType(function)) == union.Named.Name)
            .Select(function => FunctionSyntax.Symbol(compilation.GetSemanticModel(function.SyntaxTree), function, cancellation))
            .Where(function => Wording.Names(function, union))
            .OfType<ISymbol>()
            .Prepend(union.Definition)
            .Where(Annotations.IsAnnotated);
    }
}
