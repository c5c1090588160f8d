using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Rewrites responses whose body is a problem. A null means that only the wrapped result would send the same.</summary>
internal sealed class ProblemRewriter(RewriteScope scope)
{
    private static readonly string[] TextMembers = ["detail", "instance", "title", "type"];

    private readonly Candidate function = scope.Function;
    private readonly ProblemMediaTypes mediaTypes = new(scope.Function, scope.App);

    /// <param name="site">The response.</param>
    /// <param name="bodyType">The type of the problem, or null for the standard one.</param>
    public ReturnRewrite? Rewrite(TypedReturn site, ITypeSymbol? bodyType)
    {
        if (site.Status < 400 || mediaTypes.For(site) is not { } contentTypes)
        {
            return null;
        }

        var @case = new PlannedCase(site.Statuses, bodyType ?? function.Type(KnownTypes.ProblemDetails)) { ContentTypes = contentTypes };
        return site.Response switch
        {
            { Body: { } given } => given.MayBeNull(function.Model) ? null : site.To(@case, () => WithItsType(given, @case)),
            { Helper: "ValidationProblem", Source: ResponseSource.ControllerHelper } => FromModelState(site, @case),
            { Helper: "ValidationProblem" } => FromErrors(site, @case),
            _ => FromMembers(site, @case),
        };
    }

    private static string NamedArguments(TypedReturn site, List<WrittenValue> members)
    {
        var status = site.Response.StatusArgument?.ToString() ?? (site.Response.Helper == "Problem" ? site.Statuses.ToString() : null);
        return CSharpText.List([
            status is null ? null : "statusCode: " + status,
            .. members.Select(member => $"{member.Name}: {member.Value}"),
        ]);
    }

    // A problem's factories are overloaded, so new() would be ambiguous.
    private string WithItsType(ExpressionSyntax problem, PlannedCase @case) =>
        problem.IsKind(SyntaxKind.ImplicitObjectCreationExpression)
            ? problem.ToString().Insert("new".Length, " " + function.Spell(@case.Body!))
            : problem.ToString();

    private ReturnRewrite? FromMembers(TypedReturn site, PlannedCase @case)
    {
        var members = TakeMembers(site);
        if (members is [] || (members is [{ Name: "detail" } detail] && !detail.Value.MayBeNull(function.Model)))
        {
            return site.To(@case, () => members.FirstOrDefault()?.Value.ToString());
        }

        if (!site.IsMinimalApi && scope.App.HasOwnProblemFactory)
        {
            return FromFactory(site, @case, $"CreateProblemDetails(HttpContext, {NamedArguments(site, members)})");
        }

        return site.To(@case, () => $"new {function.Spell(@case.Body!)}{Initializer(site, members)}");
    }

    private ReturnRewrite? FromModelState(TypedReturn site, PlannedCase @case)
    {
        var state = site.Helper.Take("modelStateDictionary")?.ToString() ?? "ModelState";
        var members = TakeMembers(site);
        if (!scope.App.HasOwnProblemFactory)
        {
            return WithErrors(site, @case, state, members);
        }

        var more = NamedArguments(site, members);
        var arguments = CSharpText.List("HttpContext", state, more.Length > 0 ? more : null);
        return FromFactory(site, @case, $"CreateValidationProblemDetails({arguments})");
    }

    private ReturnRewrite? FromErrors(TypedReturn site, PlannedCase @case)
    {
        // The constructor evaluates the errors before the initializer does the rest.
        var errors = site.Helper.Take("errors");
        var isFirst = errors is not null && site.Response.Arguments[0].Value == errors;
        return isFirst ? WithErrors(site, @case, errors!.ToString(), TakeMembers(site)) : null;
    }

    private ReturnRewrite? WithErrors(TypedReturn site, PlannedCase @case, string errors, List<WrittenValue> members)
    {
        // A null title leaves the type's own, which an initializer would erase.
        if (members.Exists(member => member.Name == "title" && member.Value.MayBeNull(function.Model)))
        {
            return null;
        }

        return site.To(@case, () => members is [] ? errors : $"new {function.Spell(@case.Body!)}({errors}){Initializer(site, members)}");
    }

    // A problem that is filled in by hand would pass the app's factory by. A controller that a test makes has no factory.
    private ReturnRewrite? FromFactory(TypedReturn site, PlannedCase @case, string call) =>
        scope.IsTested ? null : site.To(@case, () => "ProblemDetailsFactory." + call);

    private List<WrittenValue> TakeMembers(TypedReturn site) =>
        site.Helper.TakeAll(CanAssignExtensions(site) ? [.. TextMembers, "extensions"] : TextMembers);

    // MVC adds them after the app's hook has run, and minimal APIs before it, as a case does.
    private bool CanAssignExtensions(TypedReturn site)
    {
        if (!site.IsMinimalApi || site.Response.Arguments.FirstOrDefault(argument => argument.Name == "extensions") is not { } given)
        {
            return false;
        }

        var isDictionary = function.Model.GetTypeInfo(given.Value).Type.IsOrImplements("System.Collections.Generic.IDictionary");
        return isDictionary && !given.Value.MayBeNull(function.Model);
    }

    private string Initializer(TypedReturn site, List<WrittenValue> members)
    {
        // A case sets the status when it is sent, which is too late for a test that reads the problem.
        var status = scope.IsTested ? $"Status = {site.Response.StatusArgument?.ToString() ?? site.Statuses.ToString()}" : null;
        var assignments = members.Select(member => $"{Identifiers.Pascal(member.Name)} = {member.Value}").Prepend(status);
        return Lines.Initializer(assignments.OfType<string>().ToList(), site.Response.Expression);
    }
}
