using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>
/// Rewrites each returned expression of a Web API 2 function: to a case with a typed body where that is known to send the same
/// response, and else to a case that holds the very same result or message.
/// </summary>
internal sealed class WebApiRewriter(RewriteScope scope, CaseSetReader caseSets)
{
    private readonly Candidate function = scope.Function;
    private readonly SentResponseReader reader = new(scope.Function.Model, scope.Function.Symbol, caseSets);
    private readonly ReturnObstacles obstacles = new(scope.Function, scope.App);
    private readonly WebApiHelperRewriter helpers = new(scope);

    private SemanticModel Model => function.Model;

    private bool ReturnsMessages => function.ResultType.Is(KnownTypes.HttpResponseMessage);

    public ReturnRewrite Rewrite(ExpressionSyntax expression)
    {
        // A union that is already there is only one more result to run.
        var read = reader.Read(expression);
        var response = read.Case is null ? read : SentResponse.Unknown(expression);
        if (FindObstacle(response) is { } obstacle)
        {
            return ReturnRewrite.Refused(response, obstacle);
        }

        return helpers.ToTypedCase(response) ?? (ReturnsMessages ? ToMessageCase(response) : ToWrappingCase(response));
    }

    private static ReturnRewrite ToCaseAround(SentResponse response, int? status, ITypeSymbol body)
    {
        var isMessage = body.Is(KnownTypes.HttpResponseMessage);
        var @case = status is { } known
            ? new PlannedCase(Statuses.Only(known), body) { IsOwnMessage = isMessage }
            : new PlannedCase(Statuses.Range("Any"), body) { IsOwnMessage = isMessage, Name = "Other" };
        return new(response, [@case], union => $"{union.Factory(@case)}({ReturnRewrite.WithSuppression(response.Expression)})");
    }

    private static bool LeavesStatusAlone(IdentifierNameSyntax use) =>
        use.Parent switch
        {
            ReturnStatementSyntax => true,
            AssignmentExpressionSyntax assignment => assignment.Left == use,
            MemberAccessExpressionSyntax member => member.Name.Identifier.ValueText is "Headers" or "Content" or "ReasonPhrase",
            _ => false,
        };

    private string? FindObstacle(SentResponse response)
    {
        if (obstacles.Find(response, body: null) is { } obstacle)
        {
            return obstacle;
        }

        var quoted = ReturnObstacles.Quote(response.Expression);
        if (ReturnsMessages && !ReturnedExpressions.Sources(response.Expression, Model).TrueForAll(IsMadeFromRequest))
        {
            return $"{quoted} is not known to be as Request.CreateResponse made it, and a union would relay any other message";
        }

        var sent = ReturnsMessages ? response with { Status = StatusOfMessage(response) } : response;
        return scope.App.WebApi.MayReplaceBodyOf(sent) ? $"{quoted} may get its body from UseBody, which a case would not" : null;
    }

    private bool IsMadeFromRequest(ExpressionSyntax message)
    {
        if (ResponseMessageReader.Read(message, Model) is not { Source: ResponseSource.WebApiHelper })
        {
            return false;
        }

        var arguments = ((IInvocationOperation)Model.GetOperation(message)!).Arguments;
        var request = arguments.First(argument => argument.Parameter?.Ordinal == 0).Value;
        return request is IPropertyReferenceOperation { Instance: IInstanceReferenceOperation, Property: var property }
            && property.ContainingType.Is(WebApiEndpoints.ApiController);
    }

    private ReturnRewrite ToMessageCase(SentResponse response) => ToCaseAround(response, StatusOfMessage(response), function.ResultType);

    // A message with another status than its case has would become a 502, so any doubt leads to the range.
    private int? StatusOfMessage(SentResponse response)
    {
        if (Model.GetSymbolInfo(response.Expression).Symbol is not ILocalSymbol local)
        {
            return response.Status;
        }

        if (!Locals.Uses(local, Model).All(LeavesStatusAlone) || Locals.AssignedValues(local, Model) is not { } values)
        {
            return null;
        }

        var statuses = values.Select(value => reader.Read(value).Status).Distinct().ToList();
        return statuses is [{ } only] && Statuses.Only(only).IsValid ? only : null;
    }

    private ReturnRewrite ToWrappingCase(SentResponse response)
    {
        if (response is { Content: ResponseContent.None, Status: null or >= 400 })
        {
            var obstacle = $"{ReturnObstacles.Quote(response.Expression)} would have to be wrapped, which gives an empty error a body";
            return ReturnRewrite.Refused(response, obstacle);
        }

        // The interface, and not the result's own class, so that one alias carries the action over to ASP.NET Core.
        return ToCaseAround(response, response.Status, function.ResultType);
    }
}
