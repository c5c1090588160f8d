using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;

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
            if (
                diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindToken(diagnostic.Location.SourceSpan.Start).Parent
                    is SwitchExpressionSyntax syntax
                && context.GetSemanticModel(tree).GetOperation(syntax, context.CancellationToken) is ISwitchExpressionOperation choice
                && IsExhaustive(choice)
            )
            {
                context.ReportSuppression(Suppression.Create(Catalogue.ExhaustiveSwitch, diagnostic));
            }
        }
    }

    // The compiler reports only one gap, so a switch over a nullable union must be seen to handle null as well.
    private static bool IsExhaustive(ISwitchExpressionOperation choice)
    {
        if (UnionTarget.Of(choice.Value.Type) is not { IsGenerated: true } union)
        {
            return false;
        }

        var patterns = choice.Arms.Where(arm => arm.Guard is null).Select(arm => arm.Pattern).ToList();
        var mayBeNull = choice.SemanticModel!.GetTypeInfo(choice.Value.Syntax).Nullability.FlowState == NullableFlowState.MaybeNull;
        return (!mayBeNull || patterns.Any(MatchesNull))
            && union
                .Named.GetTypeMembers()
                .Where(type => Same(type.BaseType?.OriginalDefinition, union.Definition))
                .All(@case => patterns.Any(pattern => Covers(pattern, @case)));
    }

    private static bool MatchesNull(IPatternOperation pattern) =>
        pattern switch
        {
            IConstantPatternOperation constant => constant.Value.ConstantValue is { HasValue: true, Value: null },
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either => MatchesNull(either.LeftPattern)
                || MatchesNull(either.RightPattern),
            INegatedPatternOperation { Pattern: ITypePatternOperation } => true,
            _ => false,
        };

    /// <summary>Whether the pattern matches every value of the type.</summary>
    private static bool Covers(IPatternOperation pattern, ITypeSymbol? type) =>
        pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => true,
            _ when type?.NullableAnnotation == NullableAnnotation.Annotated => false,
            IDeclarationPatternOperation declaration => IsA(type, declaration.MatchedType),
            ITypePatternOperation test => IsA(type, test.MatchedType),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either => Covers(either.LeftPattern, type)
                || Covers(either.RightPattern, type),
            IBinaryPatternOperation both => Covers(both.LeftPattern, type) && Covers(both.RightPattern, type),
            INegatedPatternOperation { Pattern: ITypePatternOperation other } => type is { IsSealed: true }
                && !IsA(type, other.MatchedType),
            IRecursivePatternOperation recursive => IsA(type, recursive.MatchedType)
                && recursive.DeconstructionSubpatterns.All(part => Covers(part, part.InputType))
                && recursive.PropertySubpatterns.All(property =>
                    Covers(property.Pattern, property.Pattern.InputType) && !MayFailOnNull(property)
                ),
            _ => false,
        };

    private static bool MayFailOnNull(IPropertySubpatternOperation property) =>
        property.Member is IPropertyReferenceOperation { Property.NullableAnnotation: NullableAnnotation.Annotated }
        && property.Pattern is not (IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true });

    private static bool IsA(ITypeSymbol? type, ITypeSymbol? other) =>
        type is not null && type.AndBaseTypes().Concat(type.AllInterfaces).Any(candidate => Same(candidate, other));

    private static bool Same(ITypeSymbol? left, ITypeSymbol? right) => SymbolEqualityComparer.Default.Equals(left, right);
}
