using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Planning;

namespace ResultGen.Generator.Migration.Replies;

/// <summary>Translates answers whose body is a problem. A null means that only the wrapped result would answer the same.</summary>
internal sealed class ProblemReplies(Candidate function, AppSettings app)
{
    private static readonly string[] TextMembers = ["detail", "instance", "title", "type"];

    public Reply? Translate(Answer answer, int status, HelperArguments arguments)
    {
        if (!KeepsFormat(answer) || status < 400)
        {
            return null;
        }

        var type = answer.BodyType ?? function.Type(KnownTypes.ProblemDetails);
        var body = answer switch
        {
            { Body: { } given } => given.MayBeNull(function.Model) ? null : given.ToString,
            { Helper: "ValidationProblem", Source: AnswerSource.ControllerHelper } => FromModelState(answer, arguments),
            { Helper: "ValidationProblem" } => FromErrors(type, answer, arguments),
            _ => FromMembers(type, arguments),
        };
        var @case = new PlannedCase(Statuses.Of(status), type);
        return body is null ? null : new(answer.Expression, [@case], factory => $"{factory(@case)}({body()})");
    }

    private static Func<string>? FromModelState(Answer answer, HelperArguments arguments)
    {
        var state = arguments.Take("modelStateDictionary")?.ToString() ?? "ModelState";
        return answer.StatusArgument is null ? () => $"ProblemDetailsFactory.CreateValidationProblemDetails(HttpContext, {state})" : null;
    }

    private static string Initializer(List<(string Name, ExpressionSyntax Value)> members) =>
        members.Count == 0
            ? ""
            : $" {{ {string.Join(", ", members.Select(member => $"{Identifiers.Pascal(member.Name)} = {member.Value}"))} }}";

    // A problem case is always problem+json or problem+xml. MVC lets [Produces] overrule that; minimal APIs never
    // offer XML, and send a problem that is the body of BadRequest(...) as plain JSON.
    private bool KeepsFormat(Answer answer) =>
        answer.Source == AnswerSource.MinimalApiHelper
            ? answer.Content == AnswerContent.Problem && !function.IsInController && !app.HasXml && !app.WritesProblemsItself
            : !function.IsUnder("ProducesAttribute") && !app.HasGlobalProduces;

    private Func<string> FromMembers(ITypeSymbol type, HelperArguments arguments) =>
        arguments.TakeAll(TextMembers) switch
        {
            [] => () => "",
            [("detail", var detail)] when !detail.MayBeNull(function.Model) => detail.ToString,
            var members => () => $"new {function.Spell(type)}{Initializer(members)}",
        };

    // A null title leaves the type's own, which an initializer would erase.
    private Func<string>? FromErrors(ITypeSymbol type, Answer answer, HelperArguments arguments) =>
        arguments.Take("errors") is { } errors
        && arguments.TakeAll(TextMembers) is var members
        && answer.Arguments[0].Parameter!.Name == "errors"
        && !members.Any(member => member.Name == "title" && member.Value.MayBeNull(function.Model))
            ? () => $"new {function.Spell(type)}({errors}){Initializer(members)}"
            : null;
}
