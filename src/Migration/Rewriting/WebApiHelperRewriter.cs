using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Cases;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Turns a call to one of Web API 2's helpers into a typed case. A null means that only the result itself would send the same.</summary>
internal sealed class WebApiHelperRewriter(RewriteScope scope)
{
    private readonly ReturnObstacles obstacles = new(scope.Function, scope.App);
    private readonly LocationRewriter locations = new(scope);

    private SemanticModel Model => scope.Function.Model;

    public ReturnRewrite? ToTypedCase(SentResponse response)
    {
        if (response is not { Source: ResponseSource.WebApiHelper, Status: { } status })
        {
            return null;
        }

        if (Model.GetOperation(response.Expression) is not IInvocationOperation call || HasChallenges(response))
        {
            return null;
        }

        var helper = new HelperCall(response);
        helper.Take("request");
        var rewrite = RewriteBody(new(response, status, helper), call.TargetMethod);
        return rewrite is not null && helper.IsFullyExpressed ? WithLocation(rewrite, helper.Location) : null;
    }

    // The items of a params array are not among a response's arguments.
    private static bool HasChallenges(SentResponse response) =>
        response is { Helper: "Unauthorized", Expression: InvocationExpressionSyntax { ArgumentList.Arguments.Count: > 0 } };

    private ReturnRewrite? RewriteBody(TypedReturn site, IMethodSymbol method)
    {
        var response = site.Response;
        if (response.Content == ResponseContent.None)
        {
            return site.To(new(site.Statuses, Body: null), () => null);
        }

        if (response.Content != ResponseContent.Object || !site.Statuses.AllowsBody)
        {
            return null;
        }

        if (response.Helper == "CreateErrorResponse")
        {
            return ToHttpError(site);
        }

        if (response.Body is not { } body || method.TypeArguments is not [var type])
        {
            return null;
        }

        // A factory's parameter is not nullable, so the compiler would warn.
        var isNullable = type.IsNullableStruct() || Model.GetTypeInfo(body).Nullability.FlowState == NullableFlowState.MaybeNull;
        return !isNullable && IsWrittenAlike(type) ? site.To(new(site.Statuses, type), body.ToString) : null;
    }

    private ReturnRewrite? ToHttpError(TypedReturn site)
    {
        if (site.Helper.Take("message") is not { } message)
        {
            return null;
        }

        var error = scope.Function.Type(WebApiEndpoints.HttpError);
        return site.To(new(site.Statuses, error), () => $"new {scope.Function.Spell(error)}({message})");
    }

    // Web API gives strings and bytes to its formatters, which a union does not, and an object may be either.
    private bool IsWrittenAlike(ITypeSymbol type)
    {
        if (BodyTraits.KindOf(type) != BodyKind.Model || type.SpecialType == SpecialType.System_Object)
        {
            return false;
        }

        // OData's [EnableQuery] goes by the type that the content was made with.
        var isQuery = type.IsOrImplements("System.Linq.IQueryable");
        return !isQuery && obstacles.IsNameable(type) && !type.MentionsTypeParameter();
    }

    private ReturnRewrite? WithLocation(ReturnRewrite bare, HelperLocation? location)
    {
        var response = bare.Response;
        if (location is null)
        {
            return response.Helper == "Created" ? null : bare;
        }

        // WithLocation reads the values by their static type.
        var hasPlainValues = location.RouteValues is null or AnonymousObjectCreationExpressionSyntax;
        if (!hasPlainValues || !locations.KeepsHeader(response, location))
        {
            return null;
        }

        // The builder comes after the body, which the helpers evaluate last.
        var keepsOrder = location.Parts.All(part => EvaluationOrder.CanSwap(response.Body!, part, Model));
        return keepsOrder ? bare with { Write = union => $"{bare.Write(union)}.WithLocation({location.BuilderArguments()})" } : null;
    }
}
