using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Headers;

namespace ResultGen.CodeFixes.Editing;

/// <summary>The arguments and builders with which a case's factory answers as a framework helper did.</summary>
internal sealed record FactoryCall(IReadOnlyList<string> Arguments, string Builders)
{
    /// <summary>Null if the factory cannot express all that the helper was given.</summary>
    public static FactoryCall? For(Answer answer, DeclaredCase @case, SemanticModel model)
    {
        bool Converts(ExpressionSyntax value) => model.ClassifyConversion(value, @case.Body!).IsImplicit;

        var kind = KnownTypes.KindOf(@case.Body);
        var required = @case.Headers.Where(header => header.Required).ToList();
        if (kind == BodyKind.Wrapped)
        {
            return required.Count == 0 && Converts(answer.Expression) ? new([answer.Expression.ToString()], "") : null;
        }

        // A local redirect refuses other sites, and a plain Location would not.
        if (
            answer.Source is AnswerSource.ResultType or AnswerSource.Case
            || answer.Content is AnswerContent.Text or AnswerContent.File or AnswerContent.Authentication
            || answer.Helper?.StartsWith("LocalRedirect", StringComparison.Ordinal) == true
            || answer.Expression is ObjectCreationExpressionSyntax { Initializer: not null }
            || (answer.Status is null && !@case.Statuses.IsRange)
        )
        {
            return null;
        }

        var rest = answer
            .Arguments.Where(argument =>
                AnswerReader.Written(argument) is { } value
                && value != answer.Body
                && value != answer.StatusArgument
                && !value.IsKind(SyntaxKind.NullLiteralExpression)
            )
            .ToDictionary(argument => argument.Parameter!.Name, argument => AnswerReader.Written(argument)!.ToString());
        string? Take(params string[] names) =>
            names.FirstOrDefault(rest.ContainsKey) is { } name && rest[name] is var value && rest.Remove(name) ? value : null;

        var arguments = new List<string>();
        if (@case.Statuses.IsRange)
        {
            arguments.Add(answer.Status is { } status ? Statuses.Of(status).ToString() : answer.StatusArgument!.ToString());
        }

        if (answer.Body is { } body && @case.Body is not null && Converts(body))
        {
            arguments.Add(body.ToString());
        }
        else if (answer.Body is null && kind == BodyKind.Problem && answer.Helper != "ValidationProblem")
        {
            arguments.AddRange(Take("detail") is { } detail ? [detail] : []);
        }
        else if (@case.Body is not null || answer.Body?.IsKind(SyntaxKind.NullLiteralExpression) == false)
        {
            return null;
        }

        // The status has already said what these two did.
        Take("permanent");
        Take("preserveMethod");
        var location = Take("uri", "url", "location");
        if (location is null && Take("actionName", "routeName") is { } target)
        {
            var controller = Take("controllerName");
            location = string.Join(", ", new[] { target, controller, Take("routeValues") ?? "new { }" }.OfType<string>());
        }
        else if (location is null && (answer.Content == AnswerContent.Redirect || answer.Helper?.Contains("At") == true))
        {
            return null;
        }
        else if (location is not null && required is [var only] && HeaderName.Same(only.Name, HeaderName.Location))
        {
            arguments.Add(location);
            (location, required) = (null, []);
        }

        return rest.Count == 0 && required.Count == 0 ? new(arguments, location is null ? "" : $".WithLocation({location})") : null;
    }
}
