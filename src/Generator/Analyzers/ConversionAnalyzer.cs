using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>
/// Says what to write where the compiler rejects a union, a case or a body for its type. It starts from the operations that
/// failed to bind, so it does no work on code that compiles and cannot report an error there.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ConversionAnalyzer : ResultGenAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Catalogue.UnionNotInferred, Catalogue.BareBody, Catalogue.CaseWithoutBody, Catalogue.ForeignUnion);

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var caseSets = new CaseSetReader(context.Compilation);
        context.RegisterOperationAction(operation => CheckConversion(operation, caseSets), OperationKind.Conversion);
        context.RegisterOperationAction(operation => CheckFailedCall(operation, caseSets), OperationKind.Invalid);
        context.RegisterOperationAction(CheckLocal, OperationKind.VariableDeclarator);
    }

    private static void CheckConversion(OperationAnalysisContext context, CaseSetReader caseSets)
    {
        var conversion = (IConversionOperation)context.Operation;
        if (conversion is not { IsImplicit: true, Conversion.IsImplicit: false, Type: { } target, Syntax: ExpressionSyntax value })
        {
            return;
        }

        // The compiler adds explicit conversions of its own to a cast.
        if (value is CastExpressionSyntax || value.Parent is CastExpressionSyntax)
        {
            return;
        }

        if (UnionTarget.FromGenerated(target.Awaited()) is { } union)
        {
            new BareValueCheck(context, union, caseSets).Run(value, target);
        }

        if (
            UnionTarget.FromGenerated(target) is not null
            || target.Is(KnownTypes.ActionResultInterface)
            || target.Is(KnownTypes.ActionResult)
        )
        {
            ForeignUnionCheck.Run(context, value, target);
        }
    }

    private static void CheckFailedCall(OperationAnalysisContext context, CaseSetReader caseSets)
    {
        var syntax = context.Operation.Syntax;
        if (
            syntax is InvocationExpressionSyntax call
            && (BodyArgumentCheck.Run(context, call, caseSets) || InferenceCheck.Run(context, call))
        )
        {
            return;
        }

        // As in Task.FromResult<R>(items).
        var type = context.Operation.Type;
        if (
            syntax is ExpressionSyntax task
            && type is not null
            && type.IsTaskWithResult()
            && UnionTarget.FromGenerated(type.Awaited()) is { } union
        )
        {
            new BareValueCheck(context, union, caseSets).RunInTask(task);
        }
    }

    private static void CheckLocal(OperationAnalysisContext context)
    {
        var local = (IVariableDeclaratorOperation)context.Operation;
        if (local is { Symbol.Type.TypeKind: TypeKind.Error, Syntax: VariableDeclaratorSyntax declarator })
        {
            InferenceCheck.Run(context, declarator);
        }
    }
}
