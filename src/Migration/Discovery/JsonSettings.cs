using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Discovery;

/// <summary>Compares the JSON settings of controllers with those of minimal APIs, by the code that makes them.</summary>
internal static class JsonSettings
{
    public static bool AreAlike(IReadOnlyList<SourceIndex> projects)
    {
        var ofControllers = new HashSet<string>(projects.SelectMany(project => CodeThatSets("JsonSerializerOptions", project)));
        return ofControllers.SetEquals(projects.SelectMany(project => CodeThatSets("SerializerOptions", project)));
    }

    /// <summary>The body of each function that uses the property, without the property itself.</summary>
    private static IEnumerable<string> CodeThatSets(string property, SourceIndex project)
    {
        var uses = project.Mentions(property).Select(name => name.Parent).OfType<MemberAccessExpressionSyntax>();
        foreach (var inFunction in uses.Where(use => IsOfJsonOptions(use, property, project)).GroupBy(BodyAround))
        {
            var otherTokens = inFunction.Key.DescendantTokens().Where(token => !inFunction.Any(use => use.Span.Contains(token.Span)));
            yield return string.Concat(otherTokens.Select(token => token.Text)).Trim('{', '}', ';');
        }
    }

    private static bool IsOfJsonOptions(MemberAccessExpressionSyntax use, string property, SourceIndex project) =>
        use.Name.Identifier.ValueText == property
        && project.Model(use.SyntaxTree).GetSymbolInfo(use).Symbol is IPropertySymbol { ContainingType.Name: "JsonOptions" };

    private static SyntaxNode BodyAround(SyntaxNode use)
    {
        var function = FunctionSyntax.Enclosing(use);
        return (function as AnonymousFunctionExpressionSyntax)?.Body ?? function ?? use.SyntaxTree.GetRoot();
    }
}
