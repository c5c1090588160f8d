using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes;

/// <summary>Replaces a framework helper by the union's factory. It is offered only when no argument or comment would be lost.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class UseFactoryFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.HelperInUnion.Id);

    private protected override string? Plan(FixSite site, EditBatch edits)
    {
        if (
            site.Node is not ExpressionSyntax expression
            || expression.Ancestors().FirstOrDefault(FunctionSyntax.IsFunction) is not { } node
            || FunctionSyntax.Symbol(site.Model, node, site.Cancellation) is not { } function
            || UnionTarget.Of(function) is not { } union
        )
        {
            return null;
        }

        var contracts = new ContractReader(site.Model.Compilation);
        var answer = new AnswerReader(site.Model, function, contracts).Read(expression);
        if (
            contracts
                .Closed(union)
                .OwnCases.FirstOrDefault(candidate => candidate.Name == site.Diagnostic.Properties[Catalogue.CaseNameKey])
                is not { } @case
            || FactoryCall.For(answer, @case, site.Model) is not { } call
        )
        {
            return null;
        }

        var factory =
            $"{union.Named.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(site.Model, expression.SpanStart)}.{Identifiers.Escape(@case.Name)}";
        var written = (expression as InvocationExpressionSyntax)?.ArgumentList
            ?? (expression as ObjectCreationExpressionSyntax)?.ArgumentList;
        if (
            call.Builders.Length == 0
            && written?.Arguments.Select(argument => argument.ToString()).SequenceEqual(call.Arguments) == true
            && written.Span.End == expression.Span.End
        )
        {
            edits.Replace(expression.SyntaxTree, TextSpan.FromBounds(expression.SpanStart, written.SpanStart), factory);
        }
        else if (!Layout.HasComments(expression) || call.Arguments.Contains(expression.ToString()))
        {
            edits.Replace(expression, $"{factory}({string.Join(", ", call.Arguments)}){call.Builders}");
        }
        else
        {
            return null;
        }

        return $"Use {factory}";
    }
}
