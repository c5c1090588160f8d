using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Planning;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Migration.Replies;

/// <summary>
/// Finds the reply for each answer of one function: a case with a typed body where that is known to send the same
/// response, and else a case that runs the very same result.
/// </summary>
internal sealed class Translator(Candidate function, AppSettings app, ContractReader contracts)
{
    private readonly AnswerReader reader = new(function.Model, function.Symbol, contracts);
    private readonly ModelReplies models = new(function, app);
    private readonly ProblemReplies problems = new(function, app);
    private readonly LocationReplies locations = new(function, app);

    private SemanticModel Model => function.Model;

    public Reply Translate(ExpressionSyntax expression)
    {
        // A union that is already there is only one more result to run.
        var answer = reader.Read(expression) is { Case: null } read ? read : new(expression, AnswerSource.Unknown, AnswerContent.Unknown);
        var type = Model.GetTypeInfo(expression).Type;
        return Obstacle(answer, type) is { } obstacle ? Reply.Refused(expression, obstacle) : Typed(answer) ?? Wrapped(answer, type!);
    }

    private static bool IsPlainCall(Answer answer) =>
        answer.Source switch
        {
            AnswerSource.ControllerHelper => answer.Expression
                is InvocationExpressionSyntax
                {
                    Expression: SimpleNameSyntax or MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax }
                },
            AnswerSource.Constructor => ((BaseObjectCreationExpressionSyntax)answer.Expression).Initializer?.Expressions.All(setting =>
                (setting as AssignmentExpressionSyntax)?.Right == answer.StatusArgument && answer.StatusArgument is not null
            ) != false,
            var source => source is AnswerSource.MinimalApiHelper or AnswerSource.Value,
        };

    private static string Quote(ExpressionSyntax expression) =>
        expression.ToString().Split('\r', '\n') is [{ Length: <= 40 } whole]
            ? $"'{whole}'"
            : $"the answer on line {expression.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    private string? Obstacle(Answer answer, ITypeSymbol? type)
    {
        var body = models.DeclaredType(answer);
        var quoted = Quote(answer.Expression);
        return answer switch
        {
            _ when type is null || type.IsUnresolved() || body?.IsUnresolved() == true || type.TypeKind == TypeKind.Dynamic =>
                $"the type of {quoted} is not known",
            _ when body?.Parts().Any(part => part.IsAnonymousType) == true =>
                $"{quoted} has an anonymous body. Give it a class or a record",
            _ when body?.Parts().Any(part => part is ITypeParameterSymbol) == true => $"the body of {quoted} depends on a type parameter",
            _ when body is not null && !IsNameable(body) => $"a generated union cannot name {body.Display()}",
            { Status: { } status } when !Statuses.Of(status).IsValid => $"a union cannot answer {Statuses.Of(status)}",
            { Source: AnswerSource.Value } => Model
                .ClassifyConversion(answer.Expression, ((INamedTypeSymbol)function.ResultType).TypeArguments[0])
                .IsImplicit
                ? null
                : $"{quoted} becomes a result through a conversion of its own",
            _ when KnownTypes.KindOf(type) != BodyKind.Wrapped => $"{quoted} is of type {type.Display()}, which a case cannot wrap",
            { Source: AnswerSource.Unknown or AnswerSource.ResultType }
                when Model.GetTypeInfo(answer.Expression).Nullability.FlowState == NullableFlowState.MaybeNull => $"{quoted} may be null",
            _ when !type.IsOrImplements(KnownTypes.ActionResultInterface) && MayHaveWritten(answer) =>
                $"{quoted} may follow a response that is already written",
            _ when TestedType(answer, type) is { } tested => $"the project tests results for {tested}, and a union would not pass",
            _ => null,
        };
    }

    // Unlike MVC's results, a wrapped IResult runs after its case has set a status.
    private bool MayHaveWritten(Answer answer) =>
        answer.Helper == "Empty"
        || (
            answer.Source == AnswerSource.Unknown
            && Candidate
                .CallOf(answer.Expression)
                ?.ArgumentList.Arguments.Select(argument => Model.GetTypeInfo(argument.Expression).Type)
                .Any(given => given.Is("Microsoft.AspNetCore.Http.HttpContext") || given.Is("Microsoft.AspNetCore.Http.HttpResponse"))
                == true
        );

    // Filters still see a body as an ObjectResult.
    private string? TestedType(Answer answer, ITypeSymbol type) =>
        type.AndBaseTypes()
            .Select(level => level.Name)
            .Where(name => type.TypeKind == TypeKind.Class && name is not ("ObjectResult" or "ActionResult" or "Object"))
            .Concat(answer is { Source: AnswerSource.MinimalApiHelper, Helper: { } helper } ? [helper, helper + "HttpResult"] : [])
            .FirstOrDefault(app.TestsFor);

    private bool IsNameable(ITypeSymbol type) =>
        type.Parts()
            .All(part =>
                part switch
                {
                    INamedTypeSymbol named => !named.IsAnonymousType
                        && !named.IsFileLocal
                        && Model.Compilation.IsSymbolAccessibleWithin(named.OriginalDefinition, Model.Compilation.Assembly),
                    _ => part is IArrayTypeSymbol,
                }
            );

    private Reply? Typed(Answer answer)
    {
        var arguments = new HelperArguments(answer);
        if (
            answer.Status is not { } status
            || answer.Helper == "Empty"
            || !IsPlainCall(answer)
            || KeepsTempData(answer)
            || locations.Builder(answer, arguments) is not { } location
        )
        {
            return null;
        }

        var hasLocation = answer.Arguments.Any(argument =>
            argument.Parameter!.Name is "uri" or "location" or "locationUri" or "actionName" or "routeName"
        );
        var reply = answer switch
        {
            { BecomesProblem: true } => app.MapsClientErrorsItself ? null : problems.Translate(answer, status, arguments),

            // A derived controller may add [ApiController].
            { Content: AnswerContent.None, Source: not AnswerSource.MinimalApiHelper }
                when status >= 400 && function.Symbol.ContainingType.IsAbstract => null,
            { Content: AnswerContent.None or AnswerContent.Redirect } or { Content: AnswerContent.Unknown, Body: not null } =>
                models.WithoutBody(answer, status),
            _ when answer.Content == AnswerContent.Problem || KnownTypes.KindOf(models.DeclaredType(answer)) == BodyKind.Problem =>
                answer.Content == AnswerContent.Json
                    ? null
                    : problems.Translate(answer with { BodyType = answer.BodyType ?? models.DeclaredType(answer) }, status, arguments),
            { Content: AnswerContent.Object } or { Content: AnswerContent.Json, Source: AnswerSource.MinimalApiHelper } => models.WithBody(
                answer,
                status,
                arguments,
                hasLocation
            ),
            _ => null,
        };
        return reply is null || !arguments.AreAllTaken ? null : reply with { Write = factory => reply.Write(factory) + location() };
    }

    // MVC keeps TempData for the next request when it sees a redirect, and only a range hands it the result itself.
    private bool KeepsTempData(Answer answer) =>
        answer.Content == AnswerContent.Redirect && function.Symbol.ContainingType.IsOrInherits(Endpoints.Mvc + "Controller");

    private Reply Wrapped(Answer answer, ITypeSymbol type)
    {
        if (answer.Source == AnswerSource.Value)
        {
            return Reply.Refused(
                answer.Expression,
                $"a union would send {Quote(answer.Expression)} in another way. Write Ok(...) around it"
            );
        }

        var any = function.Type(
            type.IsOrImplements(KnownTypes.ActionResultInterface) ? KnownTypes.ActionResultInterface : KnownTypes.ResultInterface
        );

        // The authentication handler decides what a challenge is: 401, a redirect, or a page with a form.
        var @case =
            KeepsTempData(answer) ? new(PlannedCase.Range("Redirection"), any)
            : answer.Status is { } status && answer.Helper != "Challenge" ? new(Statuses.Of(status), IsNameable(type) ? type : any)
            : new PlannedCase(PlannedCase.Range("Any"), any) { Name = "Other" };
        return new(answer.Expression, [@case], factory => $"{factory(@case)}({answer.Expression})");
    }
}
