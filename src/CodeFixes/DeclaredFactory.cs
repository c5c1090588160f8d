using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Responses;
using ResultGen.Headers;
using ResultGen.Migration.Rewriting;

namespace ResultGen.CodeFixes;

/// <summary>The factory of a case that the user has declared: which of a helper's arguments its parameters take.</summary>
/// <param name="factory">The factory, as in <c>GetResult.Ok</c>.</param>
/// <param name="case">Its case.</param>
/// <param name="model">The model of the file that calls it.</param>
internal sealed class DeclaredFactory(string factory, DeclaredCase @case, SemanticModel model)
{
    private readonly List<DeclaredHeader> requiredHeaders = [.. @case.RequiredHeaders];

    /// <summary>Null if the factory cannot express all that the helper was given.</summary>
    public string? CallInPlaceOf(SentResponse response)
    {
        if (@case.Body.IsResult())
        {
            return requiredHeaders.Count == 0 && IsBody(response.Expression) ? HelperCall.Wrap(factory, response) : null;
        }

        if (!IsToldByItsArguments(response))
        {
            return null;
        }

        var helper = new HelperCall(response);
        var status = StatusArguments(response);
        var body = BodyArguments(response, helper);
        if (status is null || body is null || !helper.IsFullyExpressed)
        {
            return null;
        }

        var location = helper.Location?.BuilderArguments();
        if (requiredHeaders.Count == 0)
        {
            return helper.ToFactoryCall(factory, [.. status, .. body], location);
        }

        // The only header that a helper has a value for is a location.
        var requiresOnlyLocation = requiredHeaders is [var only] && HeaderName.Same(only.Name, HeaderName.Location);
        var hasUrl = helper.Location is { Kind: LocationTarget.Url };
        return requiresOnlyLocation && hasUrl ? helper.ToFactoryCall(factory, [.. status, .. body, location], location: null) : null;
    }

    private static bool IsToldByItsArguments(SentResponse response) =>
        response switch
        {
            { Source: ResponseSource.ResultType or ResponseSource.Case } => false,
            { Content: ResponseContent.Text or ResponseContent.File or ResponseContent.Authentication } => false,
            { Expression: ObjectCreationExpressionSyntax { Initializer: not null } } => false,
            _ => true,
        };

    /// <summary>None or one; null if the case has one status and the helper chooses it at run time.</summary>
    private string[]? StatusArguments(SentResponse response)
    {
        if (response.Status is not { } status)
        {
            return @case.Statuses.IsRange ? [response.StatusArgument!.ToString()] : null;
        }

        return @case.Statuses.IsRange ? [Statuses.Only(status).ToString()] : [];
    }

    /// <summary>None or one; null if no factory of the case takes what the helper sends.</summary>
    private string[]? BodyArguments(SentResponse response, HelperCall helper)
    {
        if (@case.Body is null)
        {
            var sendsNothing = response.Body is null || response.Body.IsKind(SyntaxKind.NullLiteralExpression);
            return sendsNothing ? [] : null;
        }

        if (response.Body is { } body)
        {
            return IsBody(body) ? [body.ToString()] : null;
        }

        if (!@case.Body.IsProblem() || response.Helper == "ValidationProblem")
        {
            return null;
        }

        var detail = helper.Take("detail");
        return detail is null ? [] : [detail.ToString()];
    }

    private bool IsBody(ExpressionSyntax value) => model.ClassifyConversion(value, @case.Body!).IsImplicit;
}
