using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>Checks calls to factories and builders wherever they stand, returned or not.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnionUseAnalyzer : ResultGenAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Catalogue.UndeclaredStatus, Catalogue.DiscardedBuilder);

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var contracts = new ContractReader(context.Compilation);
        context.RegisterSyntaxNodeAction(node => CheckFactoryExists(node, contracts), SyntaxKind.SimpleMemberAccessExpression);
        context.RegisterOperationAction(call => CheckCall(call, contracts), OperationKind.Invocation);
    }

    private static void CheckFactoryExists(SyntaxNodeAnalysisContext context, ContractReader contracts)
    {
        var access = (MemberAccessExpressionSyntax)context.Node;
        var model = context.SemanticModel;
        if (
            StatusNames.Find(access.Name.Identifier.ValueText) is not { } statuses
            || UnionTarget.Of(model.GetSymbolInfo(access.Expression).Symbol as ITypeSymbol) is not { IsGenerated: true } union
            || !union.Named.GetMembers(access.Name.Identifier.ValueText).IsEmpty
            || contracts.Read(union).OwnCases.Any(@case => @case.Statuses == statuses)
        )
        {
            return;
        }

        var arguments = (access.Parent as InvocationExpressionSyntax)
            ?.ArgumentList.Arguments.Select(argument => model.GetTypeInfo(argument.Expression).Type)
            .ToList()
            ?? [];
        var bodies =
            statuses.IsRange && arguments.FirstOrDefault()?.SpecialType == SpecialType.System_Int32
                ? arguments.Skip(1).ToList()
                : arguments;
        var missing = new MissingCase(
            statuses.ToString(),
            bodies.Count > 0 && statuses.AllowsBody ? MissingCase.Nameable(bodies[0], context.Compilation) : null
        );
        var function = ReturningFunction(access, union, model);
        context.ReportDiagnostic(
            Diagnostic.Create(
                Catalogue.UndeclaredStatus,
                access.GetLocation(),
                missing.Properties,
                Subject(function, union),
                statuses,
                Wording.AddTo(missing, function, union)
            )
        );
    }

    private static void CheckCall(OperationAnalysisContext context, ContractReader contracts)
    {
        var call = (IInvocationOperation)context.Operation;
        var method = call.TargetMethod;
        if (
            method.Parameters is [{ Name: "statusCode" }, ..]
            && UnionMembers.IsFactory(method)
            && contracts.CaseOf(method.ReturnType) is { Statuses.IsRange: true } @case
        )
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
        var model = call.SemanticModel!;
        if (AnswerReader.Written(call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)) is not { } written)
        {
            return;
        }

        foreach (var branch in ReturnedExpressions.Branches(written, model))
        {
            if (AnswerReader.ConstantStatus(branch, model) is { } status && !@case.Statuses.Contains(status))
            {
                var union = UnionTarget.Of(call.TargetMethod.ContainingType)!;
                context.ReportDiagnostic(
                    Diagnostic.Create(
                        Catalogue.UndeclaredStatus,
                        branch.GetLocation(),
                        Subject(ReturningFunction(branch, union, model), union),
                        $"{Statuses.Of(status)} for the case {@case.Name}",
                        FormattableString.Invariant(
                            $"Pass a status from {@case.Statuses.First} to {@case.Statuses.Last}, or use a case that has this one"
                        )
                    )
                );
            }
        }
    }

    private static IMethodSymbol? ReturningFunction(SyntaxNode node, UnionTarget union, SemanticModel model) =>
        node.Ancestors()
            .Where(ancestor => FunctionSyntax.ReturnType(ancestor) is not null)
            .Select(function => FunctionSyntax.Symbol(model, function, default))
            .FirstOrDefault(function => Wording.Names(function, union));

    private static string Subject(IMethodSymbol? function, UnionTarget union) =>
        function is null ? union.Named.Name : Wording.NameOf(function);
}
