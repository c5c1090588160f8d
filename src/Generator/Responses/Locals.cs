using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>Follows what a function does with a local.</summary>
internal static class Locals
{
    /// <summary>The names that refer to a local.</summary>
    public static IEnumerable<IdentifierNameSyntax> Uses(ILocalSymbol local, SemanticModel model) =>
        local
            .DeclaringSyntaxReferences.Select(reference => reference.GetSyntax().Ancestors().First(IsScope))
            .SelectMany(scope => scope.DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == local.Name && Symbols.Same(model.GetSymbolInfo(name).Symbol, local));

    /// <summary>The value in <c>name.StatusCode = value</c>.</summary>
    public static ExpressionSyntax? StatusSetThrough(IdentifierNameSyntax name) =>
        name.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "StatusCode" } member ? ValueAssignedTo(member) : null;

    public static bool IsWritten(IdentifierNameSyntax use) => ValueAssignedTo(use) is not null || IsWrittenAsArgument(use);

    /// <summary>The value with which a local is declared, and those that are assigned to it.</summary>
    public static IEnumerable<ExpressionSyntax> WrittenValues(ILocalSymbol local, SemanticModel model)
    {
        var declarator = local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as VariableDeclaratorSyntax;
        return Uses(local, model).Select(ValueAssignedTo).Prepend(declarator?.Initializer?.Value).OfType<ExpressionSyntax>();
    }

    /// <summary>All that is assigned to a local, or null if it may be changed in another way.</summary>
    public static List<ExpressionSyntax>? AssignedValues(ILocalSymbol local, SemanticModel model)
    {
        if (local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is not VariableDeclaratorSyntax declarator)
        {
            return null;
        }

        List<ExpressionSyntax> values = declarator.Initializer is { } initializer ? [initializer.Value] : [];
        foreach (var use in Uses(local, model))
        {
            if (ValueAssignedTo(use) is { } value)
            {
                values.Add(value);
            }
            else if (StatusSetThrough(use) is not null || IsWrittenAsArgument(use))
            {
                return null;
            }
        }

        // A null only holds the place until a result is assigned.
        return values.FindAll(value => !IsPlaceholder(value));
    }

    // Top-level statements share one scope.
    private static bool IsScope(SyntaxNode node) =>
        node is (BlockSyntax or MemberDeclarationSyntax or CompilationUnitSyntax) and not GlobalStatementSyntax;

    private static ExpressionSyntax? ValueAssignedTo(ExpressionSyntax target) =>
        target.Parent is AssignmentExpressionSyntax assignment && assignment.Left == target ? assignment.Right : null;

    // A tuple may be the target of a deconstruction.
    private static bool IsWrittenAsArgument(IdentifierNameSyntax use) =>
        use.Parent is ArgumentSyntax { RefKindKeyword.RawKind: not 0 } or ArgumentSyntax { Parent: TupleExpressionSyntax };

    private static bool IsPlaceholder(ExpressionSyntax value) =>
        value is PostfixUnaryExpressionSyntax forgiven
            ? IsPlaceholder(forgiven.Operand)
            : value.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression;
}
