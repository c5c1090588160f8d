using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Migration.Discovery;

namespace ResultGen.Generator.Migration.Replies;

/// <summary>Turns a helper's URL, route or action into <c>WithLocation</c>.</summary>
internal sealed class LocationReplies(Candidate function, AppSettings app)
{
    private static readonly Func<string> NoLocation = () => "";

    private SemanticModel Model => function.Model;

    /// <summary>What writes the builder, or null if no builder gives the same header.</summary>
    public Func<string>? Builder(Answer answer, HelperArguments arguments)
    {
        if (answer.Content == AnswerContent.Redirect)
        {
            return OfRedirect(answer, arguments);
        }

        var parts = arguments.TakeAll("uri", "location", "locationUri", "actionName", "routeName", "controllerName", "routeValues");
        ExpressionSyntax? Part(params string[] names) => parts.Find(part => names.Contains(part.Name)).Value;

        if (
            parts.Any(part => part.Name != "routeValues" && part.Value.MayBeNull(Model))
            || (answer.Body is { } body && !parts.All(part => Commute(body, part.Value)))
        )
        {
            return null;
        }

        if (answer.Helper?.Contains("At") != true)
        {
            // Minimal APIs leave an empty location out.
            return Part("uri", "location", "locationUri") is not { } uri || (answer.Source == AnswerSource.MinimalApiHelper && IsEmpty(uri))
                ? NoLocation
                : () => $".WithLocation({uri})";
        }

        if (Part("actionName", "routeName") is not { } target)
        {
            return null;
        }

        // Given one name, WithLocation prefers a route to an action.
        string? Controller() =>
            Part("controllerName")?.ToString()
            ?? (
                Part("actionName") is not null && (Model.GetConstantValue(target).Value is not string name || app.IsRouteName(name))
                    ? "ControllerContext.ActionDescriptor.ControllerName"
                    : null
            );

        return Part("actionName") is null || function.Symbol.ContainingType.IsOrInherits(Endpoints.Mvc + "ControllerBase")
            ? () =>
                $".WithLocation({string.Join(", ", new[] { target.ToString(), Controller(), Part("routeValues")?.ToString() ?? "new { }" }.OfType<string>())})"
            : null;
    }

    // A redirect resolves ~/ and refuses an empty URL, so only a URL whose start is known can become a plain header.
    private Func<string>? OfRedirect(Answer answer, HelperArguments arguments)
    {
        arguments.TakeAll("permanent", "preserveMethod");
        return
            answer.Helper is "Redirect" or "RedirectPermanent" or "RedirectPreserveMethod" or "RedirectPermanentPreserveMethod"
            && arguments.Take("url") is { } url
            && Start(url) is [not '~', ..]
            ? () => $".WithLocation({url})"
            : null;
    }

    private string? Start(ExpressionSyntax text) =>
        Model.GetConstantValue(text).Value as string
        ?? text switch
        {
            InterpolatedStringExpressionSyntax { Contents: [InterpolatedStringTextSyntax first, ..] } => first.TextToken.ValueText,
            BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => Start(sum.Left),
            _ => null,
        };

    private bool IsEmpty(ExpressionSyntax text) =>
        Model.GetConstantValue(text).Value is ""
        || Model.GetSymbolInfo(text).Symbol is IFieldSymbol { Name: "Empty", ContainingType.SpecialType: SpecialType.System_String };

    // The helper evaluated the location before the body, and the builder comes after it.
    private bool Commute(ExpressionSyntax left, ExpressionSyntax right) => !Disturbs(left, right) && !Disturbs(right, left);

    private bool Disturbs(ExpressionSyntax first, ExpressionSyntax second) =>
        Evaluated(first)
            .Any(node =>
                node
                    is AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax }
                        or DeclarationExpressionSyntax
                        or DeclarationPatternSyntax
                || node.Kind()
                    is SyntaxKind.PreIncrementExpression
                        or SyntaxKind.PostIncrementExpression
                        or SyntaxKind.PreDecrementExpression
                        or SyntaxKind.PostDecrementExpression
            )
        || (
            Evaluated(first).Any(node => node is InvocationExpressionSyntax or AwaitExpressionSyntax)
            && Evaluated(second)
                .OfType<SimpleNameSyntax>()
                .Any(name =>
                    name.Parent is not NameEqualsSyntax
                    && Model.GetSymbolInfo(name).Symbol is IPropertySymbol or IFieldSymbol or IMethodSymbol
                )
        );

    private IEnumerable<SyntaxNode> Evaluated(ExpressionSyntax expression)
    {
        bool IsVariable(SyntaxNode node) => node is not ExpressionSyntax part || !Model.GetConstantValue(part).HasValue;

        return expression.DescendantNodesAndSelf(IsVariable).Where(IsVariable);
    }
}
