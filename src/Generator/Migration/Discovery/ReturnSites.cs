using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Migration.Discovery;

/// <summary>The expressions that a function answers with, and the types written on their way out, which change with them.</summary>
internal sealed class ReturnSites
{
    private readonly SemanticModel model;
    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    public ReturnSites(SyntaxNode function, SemanticModel model)
    {
        this.model = model;
        foreach (var returned in ReturnedExpressions.Of(function))
        {
            Visit(returned);
        }

        // Inside try, using or lock, an await would change what runs when.
        PassesTasksOn =
            Answers.SequenceEqual(ReturnedExpressions.Of(function))
            && Answers.TrueForAll(answer =>
                model.GetTypeInfo(answer).Type is { } type && !SymbolEqualityComparer.Default.Equals(type, type.Awaited())
            )
            && !FunctionSyntax
                .OwnNodes(function)
                .Any(node =>
                    node
                        is TryStatementSyntax
                            or UsingStatementSyntax
                            or LockStatementSyntax
                            or LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 }
                );
    }

    public List<ExpressionSyntax> Answers { get; } = [];

    /// <summary>Whether it only returns the tasks of others, and can await them instead. A task of one union is not a task of another.</summary>
    public bool PassesTasksOn { get; }

    /// <summary>The types of casts, locals and completed tasks.</summary>
    public List<TypeSyntax> Types { get; } = [];

    /// <summary>Each <c>FromResult</c> that infers its type, and would infer a single case.</summary>
    public List<SimpleNameSyntax> InferredTasks { get; } = [];

    private static bool IsResult(ITypeSymbol type) => KnownTypes.KindOf(type) == BodyKind.Wrapped || type.Is(KnownTypes.ActionResult);

    private void Visit(ExpressionSyntax expression)
    {
        if (expression is IdentifierNameSyntax name && model.GetSymbolInfo(name).Symbol is ILocalSymbol local && Follow(local))
        {
            return;
        }

        // The sides of ?? are not both answers, and neither are those of a choice between bare values.
        var isWhole =
            expression.IsKind(SyntaxKind.CoalesceExpression)
            || (
                expression is ConditionalExpressionSyntax or SwitchExpressionSyntax
                && model.GetTypeInfo(expression).Type is { TypeKind: not TypeKind.Error } type
                && !IsResult(type.Awaited())
            );
        if (isWhole || ReturnedExpressions.Inner(expression, model) is not { } inner)
        {
            Answers.Add(expression);
            return;
        }

        var written = expression switch
        {
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax member } => member.Name,
            ObjectCreationExpressionSyntax creation => (creation.Type as QualifiedNameSyntax)?.Right ?? creation.Type,
            _ => null,
        };
        Types.AddRange(
            expression is CastExpressionSyntax cast
                ? [cast.Type]
                : (written as GenericNameSyntax)?.TypeArgumentList.Arguments.ToList() ?? []
        );
        InferredTasks.AddRange(written is IdentifierNameSyntax inferred && expression is InvocationExpressionSyntax ? [inferred] : []);
        foreach (var branch in inner)
        {
            Visit(branch);
        }
    }

    // A local changes its type only if it does nothing but carry results to a return.
    private bool Follow(ILocalSymbol local)
    {
        if (
            !IsResult(local.Type)
            || local.DeclaringSyntaxReferences is not [var reference]
            || reference.GetSyntax()
                is not VariableDeclaratorSyntax
                {
                    Parent: VariableDeclarationSyntax { Variables.Count: 1, Parent: LocalDeclarationStatementSyntax } declaration
                }
            || !ReturnedExpressions.Uses(local, model).All(use => IsCarrying(use, declaration))
            || ReturnedExpressions.AssignedValues(local, model) is not { } values
        )
        {
            return false;
        }

        if (followed.Add(local))
        {
            Types.Add((declaration.Type as NullableTypeSyntax)?.ElementType ?? declaration.Type);
            values.ForEach(Visit);
        }

        return true;
    }

    private static bool IsCarrying(IdentifierNameSyntax use, SyntaxNode declaration) =>
        (
            use.Parent is ReturnStatementSyntax
            || (
                use.Parent
                    is AssignmentExpressionSyntax
                    {
                        RawKind: (int)SyntaxKind.SimpleAssignmentExpression,
                        Parent: ExpressionStatementSyntax
                    } assignment
                && assignment.Left == use
            )
        )
        && Candidate.Enclosing(use) == Candidate.Enclosing(declaration);
}
