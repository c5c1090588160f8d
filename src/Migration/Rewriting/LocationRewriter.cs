using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Decides whether <c>WithLocation</c> sends the same header as a helper's URL, route or action.</summary>
internal sealed class LocationRewriter(Candidate function, AppSettings app)
{
    private static readonly string[] RedirectsToUrl =
    [
        "Redirect",
        "RedirectPermanent",
        "RedirectPreserveMethod",
        "RedirectPermanentPreserveMethod",
    ];

    private SemanticModel Model => function.Model;

    public bool KeepsHeader(SentResponse response, HelperLocation? location)
    {
        if (location is null)
        {
            return true;
        }

        // A redirect resolves ~/ and refuses an empty URL, so only a URL whose start is known can become a plain header.
        if (response.Content == ResponseContent.Redirect)
        {
            return RedirectsToUrl.Contains(response.Helper) && KnownStart(location.Target) is [not '~', ..];
        }

        if (location.Target.MayBeNull(Model) || location.Controller?.MayBeNull(Model) == true)
        {
            return false;
        }

        // The helper evaluated the location before the body, and the builder comes after it.
        if (response.Body is { } body && !location.Parts.All(part => EvaluationOrder.CanSwap(body, part, Model)))
        {
            return false;
        }

        // Only a ControllerBase can tell the name of its controller.
        return location.Kind != LocationTarget.Action || function.Symbol.ContainingType.IsOrInherits(KnownTypes.ControllerBase);
    }

    /// <summary>The arguments of <c>WithLocation</c>, or null if the helper sends no location.</summary>
    public string? BuilderArguments(SentResponse response, HelperLocation? location)
    {
        if (location is null || IsLeftOut(response, location))
        {
            return null;
        }

        // Given one name, WithLocation prefers a route to an action.
        var needsController = location.Kind == LocationTarget.Action && MayBeRouteName(location.Target);
        return location.BuilderArguments(needsController ? "ControllerContext.ActionDescriptor.ControllerName" : null);
    }

    // Minimal APIs leave an empty location out.
    private bool IsLeftOut(SentResponse response, HelperLocation location) =>
        response.Source == ResponseSource.MinimalApiHelper && location.Kind == LocationTarget.Url && IsEmpty(location.Target);

    private bool MayBeRouteName(ExpressionSyntax action) => Constants.Text(action, Model) is not { } name || app.IsRouteName(name);

    private string? KnownStart(ExpressionSyntax text)
    {
        if (Constants.Text(text, Model) is { } whole)
        {
            return whole;
        }

        return text switch
        {
            InterpolatedStringExpressionSyntax { Contents: [InterpolatedStringTextSyntax first, ..] } => first.TextToken.ValueText,
            BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => KnownStart(sum.Left),
            _ => null,
        };
    }

    private bool IsEmpty(ExpressionSyntax text) =>
        Constants.Text(text, Model) is ""
        || Model.GetSymbolInfo(text).Symbol is IFieldSymbol { Name: "Empty", ContainingType.SpecialType: SpecialType.System_String };
}
