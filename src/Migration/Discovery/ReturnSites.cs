using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Discovery;

/// <summary>The expressions that a function returns, and the types written on their way out, which change with them.</summary>
internal sealed class ReturnSites
{
    private readonly SemanticModel model;
    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    public ReturnSites(SyntaxNode function, SemanticModel model)
    {
        this.model = model;
        var returned = ReturnedExpressions.In(function).ToList();
        returned.ForEach(Visit);

        var returnsOnlyTasks = Expressions.SequenceEqual(returned) && Expressions.TrueForAll(IsTask);
        PassesTasksOn = returnsOnlyTasks && !FunctionSyntax.OwnNodes(function).Any(WouldBeHeldByAwait);
    }

    public List<ExpressionSyntax> Expressions { get; } = [];

    /// <summary>
    /// Whether it only returns the tasks of others, and can await them instead. A task of one union is not a task of
    /// another.
    /// </summary>
    public bool PassesTasksOn { get; }

    /// <summary>The types of casts, locals and completed tasks.</summary>
    public List<TypeSyntax> Types { get; } = [];

    /// <summary>Each <c>FromResult</c> that infers its type, and would infer a single case.</summary>
    public List<SimpleNameSyntax> InferredTasks { get; } = [];

    /// <summary>The call whose result an expression is, through <c>await</c> and <c>ConfigureAwait</c>.</summary>
    public static InvocationExpressionSyntax? CallOf(ExpressionSyntax returned)
    {
        if (returned is not AwaitExpressionSyntax awaited)
        {
            return returned as InvocationExpressionSyntax;
        }

        var call = awaited.Expression as InvocationExpressionSyntax;
        return call?.Expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "ConfigureAwait" } member
            ? member.Expression as InvocationExpressionSyntax
            : call;
    }

    private static bool IsResult(ITypeSymbol type) => type.IsResult() || type.Is(KnownTypes.ActionResult);

    // Inside these, an await would change what runs when.
    private static bool WouldBeHeldByAwait(SyntaxNode node) =>
        node switch
        {
            TryStatementSyntax or UsingStatementSyntax or LockStatementSyntax => true,
            LocalDeclarationStatementSyntax declaration => !declaration.UsingKeyword.IsKind(SyntaxKind.None),
            _ => false,
        };

    private static VariableDeclarationSyntax? StatementDeclaringOnly(ILocalSymbol local)
    {
        if (local.DeclaringSyntaxReferences is not [var reference] || reference.GetSyntax() is not VariableDeclaratorSyntax declarator)
        {
            return null;
        }

        var declaration = declarator.Parent as VariableDeclarationSyntax;
        return declaration is { Variables.Count: 1, Parent: LocalDeclarationStatementSyntax } ? declaration : null;
    }

    private static bool IsCarrying(IdentifierNameSyntax use, SyntaxNode declaration)
    {
        if (FunctionSyntax.Enclosing(use) != FunctionSyntax.Enclosing(declaration))
        {
            return false;
        }

        if (use.Parent is AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax } assignment)
        {
            return assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) && assignment.Left == use;
        }

        return use.Parent is ReturnStatementSyntax;
    }

    private bool IsTask(ExpressionSyntax expression) => model.GetTypeInfo(expression).Type is { } type && type.IsTaskWithResult();

    private void Visit(ExpressionSyntax expression)
    {
        if (CarrierNamedBy(expression) is { } carrier)
        {
            Follow(carrier);
            return;
        }

        if (IsOneValue(expression) || ReturnedExpressions.Inner(expression, model) is not { } inner)
        {
            Expressions.Add(expression);
            return;
        }

        NoteWrittenType(expression);
        foreach (var branch in inner)
        {
            Visit(branch);
        }
    }

    // The sides of ?? are not both results, and neither are those of a choice between bare values.
    private bool IsOneValue(ExpressionSyntax expression)
    {
        if (expression is not (ConditionalExpressionSyntax or SwitchExpressionSyntax))
        {
            return expression.IsKind(SyntaxKind.CoalesceExpression);
        }

        if (model.GetTypeInfo(expression).Type is not { TypeKind: not TypeKind.Error } type)
        {
            return false;
        }

        return !IsResult(type.Awaited()) && !Host.IsResponseMessage(type.Awaited(), model.Compilation);
    }

    private void NoteWrittenType(ExpressionSyntax wrapper)
    {
        switch (wrapper)
        {
            case CastExpressionSyntax cast:
                Types.Add(cast.Type);
                break;
            case InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: IdentifierNameSyntax inferred } }:
                InferredTasks.Add(inferred);
                break;
            case InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: GenericNameSyntax fromResult } }:
                Types.AddRange(fromResult.TypeArgumentList.Arguments);
                break;
            case ObjectCreationExpressionSyntax { Type: GenericNameSyntax valueTask }:
                Types.AddRange(valueTask.TypeArgumentList.Arguments);
                break;
            case ObjectCreationExpressionSyntax { Type: QualifiedNameSyntax { Right: GenericNameSyntax valueTask } }:
                Types.AddRange(valueTask.TypeArgumentList.Arguments);
                break;
        }
    }

    // A local changes its type only if it does nothing but carry results to a return.
    private Carrier? CarrierNamedBy(ExpressionSyntax expression)
    {
        if (expression is not IdentifierNameSyntax || model.GetSymbolInfo(expression).Symbol is not ILocalSymbol local)
        {
            return null;
        }

        if (!IsResult(local.Type) || StatementDeclaringOnly(local) is not { } declaration)
        {
            return null;
        }

        if (!Locals.Uses(local, model).All(use => IsCarrying(use, declaration)))
        {
            return null;
        }

        return Locals.AssignedValues(local, model) is { } values ? new(local, declaration.Type, values) : null;
    }

    private void Follow(Carrier carrier)
    {
        var isFirstVisit = followed.Add(carrier.Local);
        if (isFirstVisit)
        {
            Types.Add((carrier.Type as NullableTypeSyntax)?.ElementType ?? carrier.Type);
            carrier.Values.ForEach(Visit);
        }
    }

    private sealed record Carrier(ILocalSymbol Local, TypeSyntax Type, List<ExpressionSyntax> Values);
}
