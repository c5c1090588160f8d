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

        if (!KeepsOrder(response, helper.Location) || GivesNull(response, helper.Location))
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
            { Helper: "Empty", Content: ResponseContent.Unknown } => false,
            { Expression: ObjectCreationExpressionSyntax { Initializer: not null } } => false,
            _ => true,
        };

    // The factory takes the status and then the body, and the location comes last.
    private bool KeepsOrder(SentResponse response, HelperLocation? location)
    {
        var detail = response.Arguments.FirstOrDefault(argument => argument.Name == "detail")?.Value;
        ExpressionSyntax?[] newOrder = [response.StatusArgument, response.Body ?? detail, .. location?.Parts ?? []];
        return EvaluationOrder.CanReorder(newOrder.OfType<ExpressionSyntax>(), model);
    }

    // A helper leaves out a null location or body, and a factory takes neither.
    private bool GivesNull(SentResponse response, HelperLocation? location)
    {
        var needsBody = @case is { Body: not null, Nullable: false };
        return MayBeNull(location?.Target) || (needsBody && MayBeNull(response.Body));
    }

    private bool MayBeNull(ExpressionSyntax? value) =>
        value is not null && model.GetTypeInfo(value).Nullability.FlowState == NullableFlowState.MaybeNull;

    private bool IsAlwaysInRange(ExpressionSyntax status) =>
        ReturnedExpressions
            .Branches(status, model)
            .All(branch => Constants.Status(branch, model) is { } value && @case.Statuses.Contains(value));

    /// <summary>None or one; null if the helper may choose a status at run time that the case does not have.</summary>
    private string[]? StatusArguments(SentResponse response)
    {
        if (response.Status is not { } status)
        {
            return @case.Statuses.IsRange && IsAlwaysInRange(response.StatusArgument!) ? [response.StatusArgument!.ToString()] : null;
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
