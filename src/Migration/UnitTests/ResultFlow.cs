using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.UnitTests;

/// <summary>Follows the result of one call through a test, and notes all that depends on its type. It decides nothing.</summary>
internal sealed class ResultFlow
{
    private readonly SemanticModel model;
    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    public ResultFlow(InvocationExpressionSyntax call, SemanticModel model)
    {
        this.model = model;
        Action = model.GetSymbolInfo(call).Symbol as IMethodSymbol;
        Follow(call, narrowing: null);
    }

    public IMethodSymbol? Action { get; }

    /// <summary>Each comes after the one that its subject has been through.</summary>
    public List<Narrowing> Narrowings { get; } = [];

    /// <summary>The tests for a type that any result has, such as <c>ActionResult&lt;T&gt;</c>.</summary>
    public List<TypeTest> TestsOfReturnType { get; } = [];

    /// <summary>The old return type, where a variable has it.</summary>
    public List<TypeSyntax> VariableTypes { get; } = [];

    /// <summary>Each <c>.Result</c> of an <c>ActionResult&lt;T&gt;</c> or a <c>Results&lt;,&gt;</c>.</summary>
    public List<MemberAccessExpressionSyntax> InnerResults { get; } = [];

    /// <summary>Each <c>.Value</c> of an <c>ActionResult&lt;T&gt;</c>.</summary>
    public List<MemberAccessExpressionSyntax> BareValues { get; } = [];

    /// <summary>The first use that would not work on a union.</summary>
    public SyntaxNode? Unreadable { get; private set; }

    private static bool IsAnyResult(ITypeSymbol? type) =>
        type.Is(KnownTypes.ActionResultInterface)
        || type.Is(KnownTypes.ResultInterface)
        || type.Is(KnownTypes.ActionResult)
        || HasInnerResult(type);

    private static bool HasInnerResult(ITypeSymbol? type) =>
        type is INamedTypeSymbol { IsGenericType: true }
        && (type.Is(KnownTypes.ActionResult) || type.Is("Microsoft.AspNetCore.Http.HttpResults.Results"));

    private void Follow(ExpressionSyntax inner, Narrowing? narrowing)
    {
        var value = Assertions.Outermost(inner);
        if (UnusedResults.IsUnused(value, model) || FollowVariable(value, narrowing))
        {
            return;
        }

        var type = model.GetTypeInfo(inner).Type;
        var isFollowed = type is not null && type.IsTaskWithResult() ? FollowTask(value) : FollowResult(value, type, narrowing);
        if (isFollowed)
        {
            return;
        }

        if (narrowing is null)
        {
            Unreadable ??= value;
        }
        else
        {
            narrowing.Unreadable ??= value;
        }
    }

    private bool FollowTask(ExpressionSyntax task)
    {
        var call = Assertions.CallOn(task);
        var awaited = Assertions.MemberOf(task)?.Name.Identifier.ValueText switch
        {
            null => task.Parent as AwaitExpressionSyntax,
            "Result" => Assertions.MemberOf(task),
            "AsTask" or "Wait" => call,
            "ConfigureAwait" when call is not null => ResultOfConfigured(call),
            "GetAwaiter" when call is not null => Assertions.CallOn(call),
            _ => (ExpressionSyntax?)null,
        };
        if (awaited is not null)
        {
            Follow(awaited, narrowing: null);
        }

        return awaited is not null || Assertions.SaysNotNull(task);
    }

    private static ExpressionSyntax? ResultOfConfigured(ExpressionSyntax awaitable) =>
        Assertions.CallOn(awaitable) is { } awaiter ? Assertions.CallOn(awaiter) : awaitable.Parent as AwaitExpressionSyntax;

    private bool FollowResult(ExpressionSyntax result, ITypeSymbol? type, Narrowing? narrowing)
    {
        if (TypeTest.Read(result) is { } test)
        {
            return FollowTypeTest(test, narrowing);
        }

        if (Assertions.SaysNotNull(result) || IsComparedWithNull(result))
        {
            // Shouldly passes its subject on.
            if (Assertions.CallOn(result) is { } call && Endpoints.CalledName(call) == "ShouldNotBeNull")
            {
                Follow(call, narrowing);
            }

            return true;
        }

        if (MemberRead.After(result) is not { } read)
        {
            return false;
        }

        if (narrowing is not null)
        {
            narrowing.Reads.Add(read);
            return true;
        }

        return HasInnerResult(type) ? FollowInner(read) : FollowOwnType(result, type, read);
    }

    private static bool IsComparedWithNull(ExpressionSyntax result) =>
        result.Parent is BinaryExpressionSyntax { Right.RawKind: (int)SyntaxKind.NullLiteralExpression } test
        && test.IsKind(SyntaxKind.NotEqualsExpression);

    private bool FollowInner(MemberRead read)
    {
        if (read is { Member: "Value", Value: MemberAccessExpressionSyntax value })
        {
            BareValues.Add(value);
            return true;
        }

        if (read is not { Member: "Result", Value: MemberAccessExpressionSyntax inner })
        {
            return false;
        }

        InnerResults.Add(inner);
        Follow(inner, narrowing: null);
        return true;
    }

    // An action that is declared as Ok<T> needed no cast.
    private bool FollowOwnType(ExpressionSyntax result, ITypeSymbol? type, MemberRead read)
    {
        if (type is null || IsAnyResult(type) || type.SpecialType == SpecialType.System_Object)
        {
            return false;
        }

        Narrowings.Add(new(type, test: null, outer: null) { Subject = result, Reads = { read } });
        return true;
    }

    private bool FollowTypeTest(TypeTest test, Narrowing? outer)
    {
        if (model.GetTypeInfo(test.Type).Type is not { TypeKind: not TypeKind.Error } tested)
        {
            return false;
        }

        var narrowing = outer;
        if (!IsAnyResult(tested))
        {
            narrowing = new(tested, test, outer) { Subject = test.Subject };
            Narrowings.Add(narrowing);
        }
        else if (outer is null)
        {
            TestsOfReturnType.Add(test);
        }
        else
        {
            return false;
        }

        if (test.Narrowed is { } narrowed)
        {
            Follow(narrowed, narrowing);
        }

        if (test.Variable is SingleVariableDesignationSyntax variable)
        {
            FollowUses((ILocalSymbol)model.GetDeclaredSymbol(variable)!, narrowing);
        }

        return true;
    }

    private bool FollowVariable(ExpressionSyntax value, Narrowing? narrowing)
    {
        var target = value.Parent switch
        {
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax declarator } => model.GetDeclaredSymbol(declarator),
            AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax } assignment => model.GetSymbolInfo(assignment.Left).Symbol,
            _ => null,
        };
        if (target is not ILocalSymbol local || !HoldsNothingElse(local, value, narrowing))
        {
            return false;
        }

        if (local.DeclaringSyntaxReferences[0].GetSyntax().Parent is not VariableDeclarationSyntax { Variables.Count: 1 } declaration)
        {
            return false;
        }

        if (!declaration.Type.IsVar && !NoteVariableType(declaration.Type, local.Type, narrowing))
        {
            return false;
        }

        FollowUses(local, narrowing);
        return true;
    }

    // A variable may take the results of several calls, if they are all calls of this action.
    private bool HoldsNothingElse(ILocalSymbol local, ExpressionSyntax value, Narrowing? narrowing)
    {
        bool IsFromAction(ExpressionSyntax other) =>
            ReturnSites.CallOf(other) is { } call && Symbols.Same(model.GetSymbolInfo(call).Symbol, Action);

        return Locals.AssignedValues(local, model) is { } values
            && values.TrueForAll(other => other == value || (narrowing is null && IsFromAction(other)));
    }

    private bool NoteVariableType(TypeSyntax written, ITypeSymbol type, Narrowing? narrowing)
    {
        var named = (written as NullableTypeSyntax)?.ElementType ?? written;
        if (type.IsTaskWithResult())
        {
            named = (named as GenericNameSyntax)?.TypeArgumentList.Arguments[0];
        }

        if (named is null || type.TypeKind == TypeKind.Dynamic || UnusedResults.HidesResult(type))
        {
            return false;
        }

        (narrowing?.VariableTypes ?? VariableTypes).Add(named);
        return true;
    }

    private void FollowUses(ILocalSymbol local, Narrowing? narrowing)
    {
        if (!followed.Add(local))
        {
            return;
        }

        foreach (var use in Locals.Uses(local, model).Where(use => !Locals.IsWritten(use)))
        {
            Follow(use, narrowing);
        }
    }
}
