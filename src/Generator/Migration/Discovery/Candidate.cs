using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Migration.Discovery;

/// <summary>A function that returns a framework result: an action, a handler, or a helper of theirs.</summary>
internal sealed class Candidate
{
    private readonly Lazy<ReturnSites> returns;

    private Candidate(SyntaxNode syntax, IMethodSymbol symbol, SourceIndex project, List<SyntaxNode> uses)
    {
        Syntax = syntax;
        Symbol = symbol;
        Model = project.Model(syntax.SyntaxTree);
        Mappings = [.. uses.Select(use => Endpoints.MapCall(use, project.Model(use.SyntaxTree))).OfType<InvocationExpressionSyntax>()];
        OtherUses = uses.FindAll(use => !Mappings.Contains(use.Parent?.Parent?.Parent));
        returns = new(() => new(syntax, Model));
    }

    public SyntaxNode Syntax { get; }

    public IMethodSymbol Symbol { get; }

    public SemanticModel Model { get; }

    /// <summary>The calls that make it a minimal API handler.</summary>
    public List<InvocationExpressionSyntax> Mappings { get; }

    /// <summary>What else depends on its signature.</summary>
    public List<SyntaxNode> OtherUses { get; }

    public ReturnSites Returns => returns.Value;

    public bool IsEndpoint => Mappings.Count > 0 || Endpoints.IsAction(Symbol);

    /// <summary>Whether MVC sends its results.</summary>
    public bool IsInController => Mappings.Count == 0 && Endpoints.IsController(Symbol.ContainingType);

    public ITypeSymbol ResultType => Symbol.ReturnType.Awaited();

    public string Name => Wording.NameOf(Symbol);

    /// <summary>The name, or a lambda's arrow.</summary>
    public Location Location => Syntax is LambdaExpressionSyntax lambda ? lambda.ArrowToken.GetLocation() : Symbol.Locations[0];

    public static Candidate? Of(SyntaxNode node, SourceIndex project, Uses uses)
    {
        var model = project.Model(node.SyntaxTree);
        var isLambda = node is AnonymousFunctionExpressionSyntax;
        if (
            !FunctionSyntax.Kinds.Contains(node.Kind())
            || (isLambda && Endpoints.MapCall(node, model) is null)
            || FunctionSyntax.Symbol(model, node, default) is not { } symbol
            || !(
                Endpoints.IsMinimalResult(symbol.ReturnType.Awaited())
                || (Endpoints.IsMvcResult(symbol.ReturnType.Awaited()) && Endpoints.IsController(symbol.ContainingType))
            )
        )
        {
            return null;
        }

        var candidate = new Candidate(node, symbol, project, isLambda ? [node] : uses.Of(symbol));
        return candidate.IsInController || Endpoints.IsMinimalResult(candidate.ResultType) ? candidate : null;
    }

    public static SyntaxNode? Enclosing(SyntaxNode node) => node.Ancestors().FirstOrDefault(FunctionSyntax.IsFunction);

    /// <summary>The call whose result an answer is, through <c>await</c> and <c>ConfigureAwait</c>.</summary>
    public static InvocationExpressionSyntax? CallOf(ExpressionSyntax answer) =>
        answer switch
        {
            AwaitExpressionSyntax
            {
                Expression: InvocationExpressionSyntax
                {
                    Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "ConfigureAwait" } member
                }
            } => member.Expression as InvocationExpressionSyntax,
            _ => ((answer as AwaitExpressionSyntax)?.Expression ?? answer) as InvocationExpressionSyntax,
        };

    /// <summary>Whether the function, its classes or its assembly have one of MVC's attributes.</summary>
    public bool IsUnder(string attribute) => Annotations.Levels(Symbol).Any(level => level.HasAttribute(Endpoints.Mvc + attribute));

    public string Spell(ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(Model, Syntax.SpanStart);

    public INamedTypeSymbol Type(string metadataName) =>
        Model.Compilation.GetTypeByMetadataName(metadataName) ?? Model.Compilation.ObjectType;
}
