using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Writes the <c>WithLocation</c> that sends the same header as a helper's URL, route or action, where there is one.</summary>
internal sealed class LocationRewriter(RewriteScope scope)
{
    private static readonly string[] RedirectsToUrl =
    [
        "Redirect",
        "RedirectPermanent",
        "RedirectPreserveMethod",
        "RedirectPermanentPreserveMethod",
    ];

    private readonly Candidate function = scope.Function;

    private SemanticModel Model => function.Model;

    public bool KeepsHeader(SentResponse response, HelperLocation? location)
    {
        if (location is null)
        {
            return true;
        }

        if (response.Content == ResponseContent.Redirect)
        {
            return RedirectsToUrl.Contains(response.Helper);
        }

        // WithLocation resolves ~/ as a redirect does, and the other helpers do not.
        if (location.Kind == LocationTarget.Url)
        {
            return KnownStart(location.Target) is not ['~', ..];
        }

        if (location.Target.MayBeNull(Model) || location.Controller?.MayBeNull(Model) == true)
        {
            return false;
        }

        return !NeedsController(location) || OwnController() is not null;
    }

    /// <summary>The rewrite with the header.</summary>
    public ReturnRewrite AddTo(ReturnRewrite bare, HelperLocation? location)
    {
        var response = bare.Response;
        if (location is null || IsLeftOut(response, location))
        {
            return bare;
        }

        // These helpers send no header for a null, where WithLocation throws as a redirect does.
        var isOptional =
            location.Kind == LocationTarget.Url && response.Content != ResponseContent.Redirect && location.Target.MayBeNull(Model);
        var mustBeSaved = IsDisturbedByBody(response, location) || (isOptional && !IsVariable(location.Target));
        var saved = location
            .Parts.Where(part => mustBeSaved && !Model.GetConstantValue(part).HasValue)
            .ToDictionary(part => part, part => scope.Locals.Claim(NameFor(part, location)));
        List<AddedLocal> locals =
        [
            .. saved.OrderBy(part => part.Key.SpanStart).Select(part => new AddedLocal(part.Value, _ => part.Key.ToString())),
        ];

        var controller = NeedsController(location) ? OwnController() : null;
        var arguments = location.BuilderArguments(controller, part => saved.TryGetValue(part, out var name) ? name : part.ToString());
        if (!isOptional && !bare.IsChoice)
        {
            return bare with { Locals = locals, Write = union => $"{bare.Write(union)}.WithLocation({arguments})" };
        }

        var result = scope.Locals.Claim(Identifiers.Camel(bare.Cases[0].Name));
        var located = $"{result}.WithLocation({arguments})";
        return bare with
        {
            Locals = [.. locals, new(result, bare.Write)],
            Write = _ => isOptional ? $"{arguments} is null ? {result} : {located}" : located,
            IsChoice = isOptional,
        };
    }

    private static string NameFor(ExpressionSyntax part, HelperLocation location)
    {
        if (part == location.Target)
        {
            return location.Kind == LocationTarget.Url ? "location" : "target";
        }

        return part == location.Controller ? "controllerName" : "routeValues";
    }

    // The builder comes after the body, which most helpers evaluated last.
    private bool IsDisturbedByBody(SentResponse response, HelperLocation location) =>
        response.Body is { } body
        && location.Parts.Any(part => part.SpanStart < body.SpanStart && !EvaluationOrder.CanSwap(body, part, Model));

    private bool IsVariable(ExpressionSyntax value) =>
        value is IdentifierNameSyntax && Model.GetSymbolInfo(value).Symbol is ILocalSymbol or IParameterSymbol;

    // Minimal APIs leave an empty location out.
    private bool IsLeftOut(SentResponse response, HelperLocation location) =>
        response.Source == ResponseSource.MinimalApiHelper && location.Kind == LocationTarget.Url && IsEmpty(location.Target);

    // Given one name, WithLocation prefers a route to an action.
    private bool NeedsController(HelperLocation location)
    {
        if (location is not { Kind: LocationTarget.Action, Controller: null })
        {
            return false;
        }

        return Constants.Text(location.Target, Model) is not { } name || (scope.App.IsRouteName(name) && !IsRouteOfThatAction(name));
    }

    /// <summary>The code for the name of the function's controller, or null if there is none.</summary>
    private string? OwnController()
    {
        var controller = function.Symbol.ContainingType;
        if (scope.App.IsNamedAfterItsClass(controller))
        {
            return CSharpText.Literal(Identifiers.WithoutSuffix(controller.Name, "Controller"));
        }

        // Only a ControllerBase can tell, and only during a request.
        var canTell = controller.IsOrInherits(KnownTypes.ControllerBase) && !scope.IsTested;
        return canTell ? "ControllerContext.ActionDescriptor.ControllerName" : null;
    }

    /// <summary>Whether the route with this name is the only one of the action with this name, so that both give one link.</summary>
    private bool IsRouteOfThatAction(string name)
    {
        if (function.Symbol.ContainingType.GetMembers(name) is not [var action])
        {
            return false;
        }

        var routes = action
            .GetAttributes()
            .Where(attribute => attribute.AttributeClass.IsOrImplements(Endpoints.Mvc + "Routing.IRouteTemplateProvider"));
        return routes.ToList() is [var only] && only.Named("Name") as string == name;
    }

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
