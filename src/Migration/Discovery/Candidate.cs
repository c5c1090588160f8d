using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Discovery;

/// <summary>A function that returns a framework result: an action, a handler, or a helper of theirs.</summary>
internal sealed class Candidate
{
    private readonly Lazy<ReturnSites> returns;

    private Candidate(SyntaxNode syntax, IMethodSymbol symbol, SourceIndex project, List<SyntaxNode> uses)
    {
        Syntax = syntax;
        Symbol = symbol;
        IsWebApi = project.IsWebApi;
        Model = project.Model(syntax.SyntaxTree);
        Mappings = [.. uses.Select(use => Endpoints.MapCall(use, project.Model(use.SyntaxTree))).OfType<InvocationExpressionSyntax>()];
        var unmapped = uses.FindAll(use => !Mappings.Contains(use.Parent?.Parent?.Parent));
        UsesInTests = unmapped.FindAll(use => use is ExpressionSyntax && TestCode.IsInTestClass(use));
        OtherUses = [.. unmapped.Except(UsesInTests)];
        returns = new(() => new(syntax, Model));
    }

    public SyntaxNode Syntax { get; }

    public IMethodSymbol Symbol { get; }

    public SemanticModel Model { get; }

    public bool IsWebApi { get; }

    /// <summary>The calls that make it a minimal API handler.</summary>
    public List<InvocationExpressionSyntax> Mappings { get; }

    /// <summary>Where tests in its own project name it.</summary>
    public List<SyntaxNode> UsesInTests { get; }

    /// <summary>What else depends on its signature.</summary>
    public List<SyntaxNode> OtherUses { get; }

    public IEnumerable<MethodDeclarationSyntax> Overrides => OtherUses.OfType<MethodDeclarationSyntax>();

    public ReturnSites Returns => returns.Value;

    public bool IsEndpoint => IsWebApi ? WebApiEndpoints.IsAction(Symbol) : Mappings.Count > 0 || Endpoints.IsAction(Symbol);

    /// <summary>Whether MVC or Web API 2 sends its results.</summary>
    public bool IsInController => IsWebApi || (Mappings.Count == 0 && Endpoints.IsController(Symbol.ContainingType));

    public ITypeSymbol ResultType => Symbol.ReturnType.Awaited();

    /// <summary>The <c>T</c> of <c>ActionResult&lt;T&gt;</c>; null for any other result.</summary>
    public ITypeSymbol? ValueType =>
        ResultType.Is(KnownTypes.ActionResult) ? ((INamedTypeSymbol)ResultType).TypeArguments.FirstOrDefault() : null;

    /// <summary>The members of <c>Results&lt;,&gt;</c>, or the one typed result. The framework describes the endpoint by them.</summary>
    public IEnumerable<ITypeSymbol> TypedResults
    {
        get
        {
            var members = ResultType is INamedTypeSymbol { Name: "Results" } several
                ? several.TypeArguments
                : ImmutableArray.Create(ResultType);
            return members.Where(Endpoints.IsTypedResult);
        }
    }

    public string Name => Wording.NameOf(Symbol);

    public LanguageVersion Language => ((CSharpParseOptions)Syntax.SyntaxTree.Options).LanguageVersion;

    /// <summary>The name, or a lambda's arrow.</summary>
    public Location Location => Syntax is LambdaExpressionSyntax lambda ? lambda.ArrowToken.GetLocation() : Symbol.Locations[0];

    /// <summary>Null for any other node.</summary>
    public static Candidate? TryRead(SyntaxNode node, SourceIndex project, UseFinder uses)
    {
        if (!FunctionSyntax.Kinds.Contains(node.Kind()))
        {
            return null;
        }

        var model = project.Model(node.SyntaxTree);
        var isLambda = node is AnonymousFunctionExpressionSyntax;
        if (isLambda && Endpoints.MapCall(node, model) is null)
        {
            return null;
        }

        if (FunctionSyntax.Symbol(model, node) is not { } symbol || !HasConvertibleResult(symbol, project))
        {
            return null;
        }

        // A controller's method that is mapped as a handler is not MVC's to send.
        var candidate = new Candidate(node, symbol, project, isLambda ? [node] : uses.Find(symbol));
        return candidate.IsInController || Endpoints.IsMinimalResult(candidate.ResultType) ? candidate : null;
    }

    /// <summary>Whether the function, its classes or its assembly have one of MVC's attributes.</summary>
    public bool IsUnder(string attribute) => Annotations.Levels(Symbol).Any(level => level.HasAttribute(Endpoints.Mvc + attribute));

    public string Spell(ITypeSymbol type) => type.SpellAt(Model, Syntax.SpanStart);

    public INamedTypeSymbol Type(string metadataName) =>
        Model.Compilation.GetTypeByMetadataName(metadataName) ?? Model.Compilation.ObjectType;

    private static bool HasConvertibleResult(IMethodSymbol function, SourceIndex project)
    {
        if (project.IsWebApi)
        {
            return WebApiEndpoints.HasConvertibleResult(function);
        }

        var result = function.ReturnType.Awaited();
        return Endpoints.IsMvcResult(result) ? Endpoints.IsController(function.ContainingType) : Endpoints.IsMinimalResult(result);
    }
}
