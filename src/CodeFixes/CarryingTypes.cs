using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;

namespace ResultGen.CodeFixes;

/// <summary>
/// The casts, completed tasks and locals that carry a framework result to its <c>return</c>. When a case takes the result's
/// place, they must carry the union.
/// </summary>
internal sealed class CarryingTypes
{
    private readonly UnionTarget union;
    private readonly SemanticModel model;
    private readonly List<SyntaxNode> around;
    private readonly ReturnSites sites;
    private readonly ILocalSymbol? local;

    public CarryingTypes(ExpressionSyntax result, UnionTarget union, SemanticModel model)
    {
        this.union = union;
        this.model = model;
        var function = FunctionSyntax.Enclosing(result)!;
        around = [.. result.Ancestors().TakeWhile(node => node != function && node is not StatementSyntax)];
        sites = new(function, model);
        local = around.Select(LocalSetBy).FirstOrDefault(holder => holder is not null);

        var isFollowed = sites.Expressions.Exists(returned => returned.Contains(result));
        var casts = around.OfType<CastExpressionSyntax>().Select(cast => cast.Type);
        var canChangeLocal = local is null || isFollowed || IsUnion(local.Type);
        CanChange = canChangeLocal && casts.All(type => sites.Types.Contains(type) || IsUnion(type));
    }

    /// <summary>False if one of them has another use, which needs its present type.</summary>
    public bool CanChange { get; }

    public void Change(string unionName, EditBatch edits)
    {
        foreach (var type in sites.Types.Where(type => IsOnTheWay(type) && !IsUnion(type)))
        {
            edits.Replace(type, unionName);
        }

        foreach (var name in sites.InferredTasks.Where(IsOnTheWay))
        {
            edits.Replace(name, $"{name}<{unionName}>");
        }
    }

    // A local may reach any of the returns.
    private bool IsOnTheWay(TypeSyntax written) =>
        local is not null
        || around.Contains(
            written
                .Ancestors()
                .First(node =>
                    node is CastExpressionSyntax or InvocationExpressionSyntax or ObjectCreationExpressionSyntax or StatementSyntax
                )
        );

    private ILocalSymbol? LocalSetBy(SyntaxNode node) =>
        node switch
        {
            VariableDeclaratorSyntax declarator => model.GetDeclaredSymbol(declarator) as ILocalSymbol,
            AssignmentExpressionSyntax assignment => model.GetSymbolInfo(assignment.Left).Symbol as ILocalSymbol,
            _ => null,
        };

    private bool IsUnion(TypeSyntax type) => IsUnion(model.GetTypeInfo(type).Type);

    private bool IsUnion(ITypeSymbol? type) => Symbols.Same(type?.Awaited(), union.Named);
}
