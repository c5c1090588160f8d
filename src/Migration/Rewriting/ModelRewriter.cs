using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Cases;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>
/// Rewrites responses with an ordinary body, or with none. A null means that only the wrapped result would send the same.
/// </summary>
internal sealed class ModelRewriter(Candidate function, AppSettings app)
{
    private static readonly string[] SubtypeAttributes =
    [
        "System.Text.Json.Serialization.JsonDerivedTypeAttribute",
        "System.Xml.Serialization.XmlIncludeAttribute",
        "System.Runtime.Serialization.KnownTypeAttribute",
    ];

    private readonly NullTests nullTests = new(function);

    private SemanticModel Model => function.Model;

    public ReturnRewrite? WithoutBody(TypedReturn site)
    {
        // Accepted() and Created() are an ObjectResult that holds null.
        if (app.WritesNullItself && Model.GetTypeInfo(site.Response.Expression).Type.IsOrInherits(KnownTypes.ObjectResult))
        {
            return null;
        }

        return EmptyCase(site.Status) is { } @case ? site.To(@case, () => null) : null;
    }

    public ReturnRewrite? WithBody(TypedReturn site)
    {
        if (DeclaredType(site.Response) is not { } type)
        {
            return null;
        }

        if (!site.Statuses.AllowsBody || !IsWrittenAlike(type, site.Response.Source))
        {
            return null;
        }

        var @case = new PlannedCase(site.Statuses, type) { ContentTypes = site.IsMinimalApi ? PlannedCase.JsonOnly : [] };
        if (site.Response.Body is not { } body)
        {
            var state = site.Helper.Take("modelState");
            return state is null ? null : site.To(@case, () => $"new {function.Spell(type)}({state})");
        }

        return body.MayBeNull(Model) ? WithNullTest(site, @case, body) : site.To(@case, body.ToString);
    }

    /// <summary>The type that the framework was told to write.</summary>
    public ITypeSymbol? DeclaredType(SentResponse response)
    {
        var type = response switch
        {
            { Source: ResponseSource.Value } => ((INamedTypeSymbol)function.ResultType).TypeArguments[0],
            { Source: ResponseSource.MinimalApiHelper, Body: not null } => TypeOfBodyParameter(response),
            _ => response.BodyType,
        };
        return type?.WithoutNullable();
    }

    private static ITypeSymbol? TypeOfBodyParameter(SentResponse response)
    {
        var argument = response.Arguments.FirstOrDefault(argument => argument.Value == response.Body);
        return (argument?.Target as IParameterSymbol)?.Type;
    }

    private static bool IsPolymorphic(ITypeSymbol type)
    {
        var levels = type.IsSealed ? [type] : type.AndBaseTypes().Concat(type.AllInterfaces);
        return levels.Any(level => SubtypeAttributes.Any(level.HasAttribute));
    }

    private static bool NeedsParentheses(ExpressionSyntax replaced) =>
        replaced.Parent is ExpressionSyntax and not (LambdaExpressionSyntax or ParenthesizedExpressionSyntax or AssignmentExpressionSyntax);

    private ReturnRewrite? WithNullTest(TypedReturn site, PlannedCase @case, ExpressionSyntax body)
    {
        if (site.Helper.HasLocationArgument || CaseForNull(site, @case) is not { } nullCase)
        {
            return null;
        }

        var replaced = site.Response.Expression;
        var (test, value) = nullTests.For(body);
        return new(replaced, [@case, nullCase], factory =>
        {
            var choice = $"{test} ? {factory(@case)}({value}) : {factory(nullCase)}({ResultForNull(site, @case, nullCase)})";
            return NeedsParentheses(replaced) ? $"({choice})" : choice;
        });
    }

    // Both hosts send no body for a null, and MVC turns 200 into 204, unless the app has taken that over.
    private PlannedCase? CaseForNull(TypedReturn site, PlannedCase @case)
    {
        if (site.IsMinimalApi)
        {
            return EmptyCase(site.Status);
        }

        var isOk = site.Status == 200;
        if (!app.WritesNullItself)
        {
            return EmptyCase(isOk ? 204 : site.Status);
        }

        var statuses = isOk ? Statuses.Range("Success") : site.Statuses;
        return new(statuses, function.Type(KnownTypes.ObjectResult)) { Name = @case.Name + "Null" };
    }

    private string ResultForNull(TypedReturn site, PlannedCase @case, PlannedCase nullCase)
    {
        if (nullCase.Body is not { } objectResult)
        {
            return "";
        }

        var declaredType = site.Response.Source == ResponseSource.Value ? $"DeclaredType = typeof({function.Spell(@case.Body!)})" : null;
        return $"new {function.Spell(objectResult)}(null)" + CSharpText.Initializer([$"StatusCode = {site.Statuses}", declaredType]);
    }

    // An empty case switches status code pages off.
    private PlannedCase? EmptyCase(int status) => status >= 400 && app.FillsEmptyErrors ? null : new(Statuses.Only(status), null);

    private bool IsWrittenAlike(ITypeSymbol type, ResponseSource source) =>
        BodyTraits.KindOf(type) switch
        {
            // In a controller, a union would use MVC's JSON settings.
            BodyKind.Model or BodyKind.Text when source == ResponseSource.MinimalApiHelper => !function.IsInController,
            BodyKind.Model => IsModelWrittenAlikeByMvc(type, source),
            BodyKind.Text => !app.ReordersFormatters || app.HasProduces(function),
            BodyKind.None or BodyKind.Problem or BodyKind.Bytes or BodyKind.Stream or BodyKind.Wrapped or BodyKind.Relayed => false,
        };

    private bool IsModelWrittenAlikeByMvc(ITypeSymbol type, ResponseSource source)
    {
        // An object may turn out to be a string or a problem, which MVC writes in its own way.
        if (type.SpecialType == SpecialType.System_Object)
        {
            return false;
        }

        if (source == ResponseSource.Value)
        {
            return true;
        }

        // MVC's helpers go by the type at run time: they write no $type, and no XML for a lazy sequence.
        var mayLoseXml = type.TypeKind == TypeKind.Interface && app.HasXml;
        return !mayLoseXml && !IsPolymorphic(type);
    }
}
