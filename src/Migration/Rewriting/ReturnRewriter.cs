using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>
/// Rewrites each returned expression of one function: to a case with a typed body where that is known to send the same
/// response, and else to a case that runs the very same result.
/// </summary>
internal sealed class ReturnRewriter(RewriteScope scope, CaseSetReader caseSets)
{
    private readonly Candidate function = scope.Function;
    private readonly AppSettings app = scope.App;
    private readonly SentResponseReader reader = new(scope.Function.Model, scope.Function.Symbol, caseSets);
    private readonly ReturnObstacles obstacles = new(scope.Function, scope.App);
    private readonly ModelRewriter models = new(scope);
    private readonly ProblemRewriter problems = new(scope);
    private readonly LocationRewriter locations = new(scope);

    public ReturnRewrite Rewrite(ExpressionSyntax expression)
    {
        // A union that is already there is only one more result to run.
        var read = reader.Read(expression);
        var response = read.Case is null ? read : SentResponse.Unknown(expression);
        if (obstacles.Find(response, models.DeclaredType(response)) is { } obstacle)
        {
            return ReturnRewrite.Refused(response, obstacle);
        }

        var rewrite = ToTypedCase(response) ?? ToWrappingCase(response);
        return rewrite with { OldType = function.Model.GetTypeInfo(expression).Type };
    }

    /// <summary>Whether the expression says all that there is to the result.</summary>
    private static bool IsPlainCall(SentResponse response) =>
        response.Source switch
        {
            ResponseSource.ControllerHelper => IsCallOnThis(response.Expression),
            ResponseSource.Constructor => SetsOnlyStatus(response),
            ResponseSource.MinimalApiHelper or ResponseSource.Value => true,
            _ => false,
        };

    private static bool IsCallOnThis(ExpressionSyntax expression)
    {
        var callee = (expression as InvocationExpressionSyntax)?.Expression;
        return callee is SimpleNameSyntax or MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax };
    }

    private static bool SetsOnlyStatus(SentResponse response)
    {
        if (((BaseObjectCreationExpressionSyntax)response.Expression).Initializer is not { } initializer)
        {
            return true;
        }

        return initializer.Expressions.All(setting => setting is AssignmentExpressionSyntax set && set.Right == response.StatusArgument);
    }

    private static bool HasNoBody(SentResponse response) =>
        response is { Content: ResponseContent.None or ResponseContent.Redirect } or { Content: ResponseContent.Unknown, Body: not null };

    private ReturnRewrite? ToTypedCase(SentResponse response)
    {
        if (response.Status is not { } status || response.Helper == "Empty")
        {
            return null;
        }

        if (!IsPlainCall(response) || KeepsTempData(response))
        {
            return null;
        }

        var helper = new HelperCall(response);
        if (!locations.KeepsHeader(response, helper.Location))
        {
            return null;
        }

        var rewrite = RewriteBody(new(response, status, helper));
        return rewrite is not null && helper.IsFullyExpressed ? locations.AddTo(rewrite, helper.Location) : null;
    }

    private ReturnRewrite? RewriteBody(TypedReturn site)
    {
        var response = site.Response;
        if (response.BecomesProblem)
        {
            return app.MapsClientErrorsItself ? null : problems.Rewrite(site, response.BodyType);
        }

        if (HasNoBody(response))
        {
            return MayBecomeProblemInSubclass(site) ? null : models.WithoutBody(site);
        }

        var declaredType = models.DeclaredType(response);
        if (response.Content == ResponseContent.Problem || declaredType.IsProblem())
        {
            return response.Content == ResponseContent.Json ? null : problems.Rewrite(site, response.BodyType ?? declaredType);
        }

        var isMinimalApiJson = response.Content == ResponseContent.Json && site.IsMinimalApi;
        return response.Content == ResponseContent.Object || isMinimalApiJson ? models.WithBody(site) : null;
    }

    // A derived controller may add [ApiController].
    private bool MayBecomeProblemInSubclass(TypedReturn site) =>
        site is { Response.Content: ResponseContent.None, IsMinimalApi: false, Status: >= 400 }
        && function.Symbol.ContainingType.IsAbstract;

    // MVC keeps TempData for the next request when it sees a redirect, and only a range hands it the result itself.
    private bool KeepsTempData(SentResponse response)
    {
        if (response is not { Content: ResponseContent.Redirect, Source: not ResponseSource.MinimalApiHelper })
        {
            return false;
        }

        // A filter or a service may have read it, whatever the controller derives from.
        return app.UsesTempData || function.Symbol.ContainingType.IsOrInherits(KnownTypes.ViewController);
    }

    private ReturnRewrite ToWrappingCase(SentResponse response)
    {
        var expression = response.Expression;
        if (response.Source == ResponseSource.Value)
        {
            var obstacle = $"a union would send {ReturnObstacles.Quote(expression)} in another way. Write Ok(...) around it";
            return ReturnRewrite.Refused(response, obstacle);
        }

        var @case = WrappingCase(response, function.Model.GetTypeInfo(expression).Type!);
        return new(response, [@case], union => $"{union.Factory(@case)}({ReturnRewrite.WithSuppression(expression)})");
    }

    private PlannedCase WrappingCase(SentResponse response, ITypeSymbol type)
    {
        var isMvc = type.IsOrImplements(KnownTypes.ActionResultInterface);
        var anyResult = function.Type(isMvc ? KnownTypes.ActionResultInterface : KnownTypes.ResultInterface);
        if (KeepsTempData(response))
        {
            return new(Statuses.Range("Redirection"), anyResult);
        }

        // The authentication handler decides what a challenge is: 401, a redirect, or a page with a form.
        if (response.Status is not { } status || response.Helper == "Challenge")
        {
            return new(Statuses.Range("Any"), anyResult) { Name = "Other" };
        }

        return new(Statuses.Only(status), obstacles.IsNameable(type) ? type : anyResult);
    }
}
