using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Rewriting;

/// <summary>Names the variables that a conversion adds to one function.</summary>
internal sealed class LocalNames(SyntaxNode function)
{
    private readonly HashSet<string> claimed = [];

    public string Claim(string preferred)
    {
        var name = Identifiers.Free(preferred, IsTaken);
        claimed.Add(name);
        return name;
    }

    // The name of an argument, as in routeValues: x, hides nothing.
    private bool IsTaken(string name) =>
        claimed.Contains(name)
        || function.DescendantTokens().Any(token => token.ValueText == name && token.Parent?.Parent is not NameColonSyntax);
}
