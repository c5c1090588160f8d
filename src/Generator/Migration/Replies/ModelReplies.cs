using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Planning;

namespace ResultGen.Generator.Migration.Replies;

/// <summary>Translates answers with an ordinary body, or with none. A null means that only the wrapped result would answer the same.</summary>
internal sealed class ModelReplies(Candidate function, AppSettings app)
{
    private static readonly string[] SubtypeAttributes =
    [
        "System.Text.Json.Serialization.JsonDerivedTypeAttribute",
        "System.Xml.Serialization.XmlIncludeAttribute",
        "System.Runtime.Serialization.KnownTypeAttribute",
    ];

    private readonly HashSet<string> variables = [];

    private SemanticModel Model => function.Model;

    // Accepted() and Created() are an ObjectResult that holds null.
    public Reply? WithoutBody(Answer answer, int status) =>
        EmptyCase(status) is { } @case
        && !(app.WritesNullItself && Model.GetTypeInfo(answer.Expression).Type.IsOrInherits(Endpoints.Mvc + "ObjectResult"))
            ? new(answer.Expression, [@case], factory => factory(@case) + "()")
            : null;

    public Reply? WithBody(Answer answer, int status, HelperArguments arguments, bool hasLocation)
    {
        var isMinimal = answer.Source == AnswerSource.MinimalApiHelper;
        if (DeclaredType(answer) is not { } type || !Statuses.Of(status).AllowsBody || !IsWrittenAlike(type, answer))
        {
            return null;
        }

        var @case = new PlannedCase(Statuses.Of(status), type) { ContentTypes = isMinimal ? PlannedCase.JsonOnly : [] };
        if (answer.Body is not { } body)
        {
            return arguments.Take("modelState") is { } state
                ? new(answer.Expression, [@case], factory => $"{factory(@case)}(new {function.Spell(type)}({state}))")
                : null;
        }

        if (!body.MayBeNull(Model))
        {
            var written =
                body.Parent is ArgumentSyntax { NameColon: null, Parent: ArgumentListSyntax { Arguments.Count: 1 } list }
                && body != answer.Expression
                    ? list.ToString()
                    : $"({body})";
            return new(answer.Expression, [@case], factory => factory(@case) + written);
        }

        // Both hosts send no body for a null, and MVC turns 200 into 204, unless the app has taken that over.
        var empty =
            !isMinimal && app.WritesNullItself
                ? new(status == 200 ? PlannedCase.Range("Success") : @case.Statuses, function.Type(Endpoints.Mvc + "ObjectResult"))
                {
                    Name = @case.Name + "Null",
                }
                : EmptyCase(status == 200 && !isMinimal ? 204 : status);
        if (hasLocation || empty is null)
        {
            return null;
        }

        string NullResult() =>
            empty.Body is null
                ? ""
                : $"new {function.Spell(empty.Body)}(null) {{ StatusCode = {@case.Statuses}{(answer.Source == AnswerSource.Value ? $", DeclaredType = typeof({function.Spell(type)})" : "")} }}";

        var (test, value) = NullTest(body);
        var needsParentheses =
            answer.Expression.Parent
            is ExpressionSyntax
                and not (LambdaExpressionSyntax or ParenthesizedExpressionSyntax or AssignmentExpressionSyntax);
        return new(answer.Expression, [@case, empty], factory =>
            $"{test} ? {factory(@case)}({value}) : {factory(empty)}({NullResult()})" is var choice && needsParentheses
                ? $"({choice})"
                : choice
        );
    }

    /// <summary>The type that the framework was told to write.</summary>
    public ITypeSymbol? DeclaredType(Answer answer) =>
        (
            answer.Source switch
            {
                AnswerSource.Value => ((INamedTypeSymbol)function.ResultType).TypeArguments[0],
                AnswerSource.MinimalApiHelper when answer.Body is not null => answer
                    .Arguments.FirstOrDefault(argument => AnswerReader.Written(argument) == answer.Body)
                    ?.Parameter!.Type,
                _ => answer.BodyType,
            }
        )?.WithoutNullable();

    private static bool IsPolymorphic(ITypeSymbol type) =>
        (type.IsSealed ? [type] : type.AndBaseTypes().Concat(type.AllInterfaces)).Any(level => SubtypeAttributes.Any(level.HasAttribute));

    // An empty case switches status code pages off.
    private PlannedCase? EmptyCase(int status) => status >= 400 && app.FillsEmptyErrors ? null : new(Statuses.Of(status), null);

    private bool IsWrittenAlike(ITypeSymbol type, Answer answer) =>
        KnownTypes.KindOf(type) == BodyKind.Negotiated
        && answer.Source switch
        {
            // In a controller, a union would use MVC's JSON settings.
            AnswerSource.MinimalApiHelper => !function.IsInController,

            // An object may turn out to be a string or a problem, which MVC writes in its own way.
            _ when type.SpecialType == SpecialType.System_Object => false,
            _ when type.SpecialType == SpecialType.System_String => !app.ReordersFormatters
                || function.IsUnder("ProducesAttribute")
                || app.HasGlobalProduces,
            AnswerSource.Value => true,

            // MVC's helpers go by the type at run time: they write no $type, and no XML for a lazy sequence.
            _ => !IsPolymorphic(type) && !(app.HasXml && type.TypeKind == TypeKind.Interface),
        };

    private (string Test, string Value) NullTest(ExpressionSyntax body)
    {
        if (
            body is IdentifierNameSyntax
            && Model.GetSymbolInfo(body).Symbol is ILocalSymbol or IParameterSymbol
            && Model.GetTypeInfo(body).Type!.IsReferenceType
        )
        {
            return ($"{body} is not null", body.ToString());
        }

        var name = Identifiers.Free("body", taken =>
            variables.Contains(taken) || function.Syntax.DescendantTokens().Any(token => token.ValueText == taken)
        );
        variables.Add(name);
        var bindsLooser =
            body is BinaryExpressionSyntax or ConditionalExpressionSyntax or AssignmentExpressionSyntax or QueryExpressionSyntax;
        return ($"{(bindsLooser ? $"({body})" : body.ToString())} is {{ }} {name}", name);
    }
}
