using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.CodeFixes.Editing;

/// <summary>A diagnostic, and the node that it points at.</summary>
internal sealed record FixSite(
    Diagnostic Diagnostic,
    SyntaxNode Node,
    SemanticModel Model,
    Project Project,
    bool IsFixAll,
    CancellationToken Cancellation
)
{
    public Compilation Compilation => Model.Compilation;

    public IMethodSymbol? EnclosingFunction() => FunctionSyntax.Symbol(Model, FunctionSyntax.Enclosing(Node), Cancellation);

    public AttributeSyntax? SyntaxOf(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax(Cancellation) as AttributeSyntax;

    /// <summary>The shortest name that means the type at a node, which may be in another file of the project.</summary>
    public string Spell(ITypeSymbol type, SyntaxNode at)
    {
        var model = at.SyntaxTree == Model.SyntaxTree ? Model : Compilation.GetSemanticModel(at.SyntaxTree);
        return type.SpellAt(model, at.SpanStart);
    }
}
