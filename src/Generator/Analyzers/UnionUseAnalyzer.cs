using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>Checks calls to factories and builders wherever they stand, returned or not.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnionUseAnalyzer : ResultGenAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Catalogue.UndeclaredStatus,
            Catalogue.DiscardedBuilder,
            Catalogue.NameAsLocation,
            Catalogue.UnnamedRouteValue
        );

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var caseSets = new CaseSetReader(context.Compilation);
        context.RegisterSyntaxNodeAction(node => CheckFactoryExists(node, caseSets), SyntaxKind.SimpleMemberAccessExpression);
        context.RegisterOperationAction(call => CheckCall(call, caseSets), OperationKind.Invocation);
        context.RegisterOperationAction(new LocationCheck().Run, OperationKind.Invocation);
    }

    private static void CheckFactoryExists(SyntaxNodeAnalysisContext context, CaseSetReader caseSets)
    {
        var access = (MemberAccessExpressionSyntax)context.Node;
        var name = access.Name.Identifier.ValueText;
        if (Statuses.Named(name) is not { } statuses)
        {
            return;
        }

        var model = context.SemanticModel;
        if (UnionTarget.FromGenerated(model.GetSymbolInfo(access.Expression).Symbol as ITypeSymbol) is not { } union)
        {
            return;
        }

        // A status that is declared under another name is left to the compiler.
        if (!union.Named.GetMembers(name).IsEmpty || caseSets.Read(union).OwnCases.Any(@case => @case.Statuses == statuses))
        {
            return;
        }

        var function = ReturningFunction(access, union, model);
        if (SharedUnionCheck.OverruledCases(function, caseSets).OwnCases.Any(@case => @case.Statuses == statuses))
        {
            return;
        }

        var body = statuses.AllowsBody ? BodyPassedTo(access, statuses, model) : null;
        var missing = new MissingCase(statuses, body?.Type);
        var properties = body?.Replacement is null ? missing.Properties : null;
        object[] arguments = [Subject(function, union), statuses, missing.Advice(function, union) + body?.FurtherAdvice];
        context.ReportDiagnostic(Diagnostic.Create(Catalogue.UndeclaredStatus, access.GetLocation(), properties, arguments));
    }

    private static PassedBody? BodyPassedTo(MemberAccessExpressionSyntax factory, Statuses statuses, SemanticModel model)
    {
        if (factory.Parent is not InvocationExpressionSyntax call)
        {
            return null;
        }

        var types = call.ArgumentList.Arguments.Select(argument => model.GetTypeInfo(argument.Expression).Type).ToList();
        var startsWithStatus = statuses.IsRange && types is [{ SpecialType: SpecialType.System_Int32 }, ..];
        var position = startsWithStatus ? 1 : 0;
        return position < types.Count ? PassedBody.For(call.ArgumentList.Arguments[position].Expression, model) : null;
    }

    private static void CheckCall(OperationAnalysisContext context, CaseSetReader caseSets)
    {
        var call = (IInvocationOperation)context.Operation;
        var method = call.TargetMethod;
        var takesStatus = method.Parameters is [{ Name: "statusCode" }, ..] && UnionMembers.IsFactory(method);
        if (takesStatus && caseSets.CaseOf(method.ReturnType) is { Statuses.IsRange: true } @case)
        {
            CheckRange(context, call, @case);
        }

        // Only a written statement counts: the body of a lambda that is passed to Assert.Throws discards its value on purpose.
        var whole = call.Parent is IConditionalAccessOperation access && access.WhenNotNull == call ? access : context.Operation;
        if (whole.Parent is IExpressionStatementOperation { Syntax: ExpressionStatementSyntax } && UnionMembers.IsBuilder(method))
        {
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.DiscardedBuilder, whole.Syntax.GetLocation(), method.Name));
        }
    }

    private static void CheckRange(OperationAnalysisContext context, IInvocationOperation call, DeclaredCase @case)
    {
        if (WrittenValue.ArgumentsOf(call).Find(argument => argument.Target is IParameterSymbol { Ordinal: 0 }) is not { } written)
        {
            return;
        }

        var model = call.SemanticModel!;
        foreach (var branch in ReturnedExpressions.Branches(written.Value, model))
        {
            if (Constants.Status(branch, model) is not { } status || @case.Statuses.Contains(status))
            {
                continue;
            }

            var union = UnionTarget.FromType(call.TargetMethod.ContainingType)!;
            var subject = Subject(ReturningFunction(branch, union, model), union);
            var undeclared = $"{Statuses.Only(status)} for the case {@case.Name}";
            var advice = $"Pass a status from {@case.Statuses.Span}, or use a case that has this one";
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.UndeclaredStatus, branch.GetLocation(), subject, undeclared, advice));
        }
    }

    private static IMethodSymbol? ReturningFunction(SyntaxNode node, UnionTarget union, SemanticModel model) =>
        node.Ancestors()
            .Where(ancestor => FunctionSyntax.ReturnType(ancestor) is not null)
            .Select(function => FunctionSyntax.Symbol(model, function))
            .FirstOrDefault(union.IsReturnedBy);

    private static string Subject(IMethodSymbol? function, UnionTarget union) =>
        function is null ? union.Named.Name : Wording.NameOf(function);
}
