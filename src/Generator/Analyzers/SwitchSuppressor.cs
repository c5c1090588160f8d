using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>Lets a switch expression that covers every case of a union do without a discard arm.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SwitchSuppressor : DiagnosticSuppressor
{
    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        ImmutableArray.Create(Catalogue.ExhaustiveSwitch);

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (SwitchAt(diagnostic.Location, context) is { } choice && IsExhaustive(choice))
            {
                context.ReportSuppression(Suppression.Create(Catalogue.ExhaustiveSwitch, diagnostic));
            }
        }
    }

    private static ISwitchExpressionOperation? SwitchAt(Location location, SuppressionAnalysisContext context)
    {
        var keyword = location.SourceTree?.GetRoot(context.CancellationToken).FindToken(location.SourceSpan.Start);
        if (keyword?.Parent is not SwitchExpressionSyntax syntax)
        {
            return null;
        }

        return context.GetSemanticModel(syntax.SyntaxTree).GetOperation(syntax, context.CancellationToken) as ISwitchExpressionOperation;
    }

    private static bool IsExhaustive(ISwitchExpressionOperation choice)
    {
        if (UnionTarget.FromGenerated(choice.Value.Type) is not { } union)
        {
            return false;
        }

        // The compiler reports only one gap, so a switch over a nullable union must be seen to handle null as well.
        var patterns = choice.Arms.Where(arm => arm.Guard is null).Select(arm => arm.Pattern).ToList();
        var mayBeNull = choice.SemanticModel!.GetTypeInfo(choice.Value.Syntax).Nullability.FlowState == NullableFlowState.MaybeNull;
        if (mayBeNull && !patterns.Exists(Patterns.MatchesNull))
        {
            return false;
        }

        var cases = union.Named.GetTypeMembers().Where(type => Symbols.Same(type.BaseType?.OriginalDefinition, union.Definition));
        return cases.All(@case => patterns.Exists(pattern => Patterns.Covers(pattern, @case)));
    }
}
