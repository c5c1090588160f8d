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
internal sealed class ModelRewriter(RewriteScope scope)
{
    private static readonly string[] SubtypeAttributes =
    [
        "System.Text.Json.Serialization.JsonDerivedTypeAttribute",
        "System.Xml.Serialization.XmlIncludeAttribute",
        "System.Runtime.Serialization.KnownTypeAttribute",
    ];

    private readonly Candidate function = scope.Function;
    private readonly AppSettings app = scope.App;
    private readonly NullTests nullTests = new(scope.Function, scope.Locals);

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
        if (!site.Statuses.AllowsBody || TypeForCase(site) is not { } type)
        {
            return null;
        }

        var isJsonAlready = function.IsInController && app.ProducedMediaTypes(function) is ["application/json"];
        var @case = new PlannedCase(site.Statuses, type) { ContentTypes = site.IsMinimalApi && !isJsonAlready ? PlannedCase.JsonOnly : [] };
        if (site.Response.Body is not { } body)
        {
            var state = site.Helper.Take("modelState");
            return state is null ? null : site.To(@case, () => $"new {function.Spell(type)}({state})");
        }

        return ReturnRewrite.WithSuppression(body).MayBeNull(Model) ? WithNullTest(site, @case, body) : site.To(@case, body.ToString);
    }

    /// <summary>The type that the framework was told to write.</summary>
    public ITypeSymbol? DeclaredType(SentResponse response)
    {
        var type = response switch
        {
            { Source: ResponseSource.Value } => function.ValueType,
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

    // Their properties would bring half of the framework's types into the document.
    private static bool HasNoUsefulSchema(ITypeSymbol type) =>
        type.Is(Endpoints.Mvc + "ModelBinding.ModelStateDictionary") || type.IsOrInherits("System.Exception");

    private static bool IsPolymorphic(ITypeSymbol type)
    {
        var levels = type.IsSealed ? [type] : type.AndBaseTypes().Concat(type.AllInterfaces);
        return levels.Any(level => SubtypeAttributes.Any(level.HasAttribute));
    }

    private ITypeSymbol? TypeForCase(TypedReturn site)
    {
        var source = site.Response.Source;
        if (DeclaredType(site.Response) is not { } written)
        {
            return null;
        }

        // Declared as an object, it is still written by its own type. Only XML would be offered for it, in vain.
        if (source != ResponseSource.Value && (written.HasAnonymousPart() || HasNoUsefulSchema(written)))
        {
            var isAlike = site.IsMinimalApi ? IsJsonAlike() : !app.HasXml;
            return isAlike ? Model.Compilation.ObjectType : null;
        }

        if (!IsWrittenAlike(written, source))
        {
            return null;
        }

        var takesTypeFromCase = site.Response.Body is ImplicitObjectCreationExpressionSyntax or CollectionExpressionSyntax;
        var documented = takesTypeFromCase ? null : scope.DocumentedBody(site.Status);
        return documented is not null && CanStandFor(documented, written, source) ? documented : written;
    }

    /// <summary>Whether the case can have the type that the document has, such as <c>IEnumerable&lt;T&gt;</c> for a list.</summary>
    private bool CanStandFor(ITypeSymbol documented, ITypeSymbol written, ResponseSource source)
    {
        if (Model.Compilation.ClassifyConversion(written, documented) is not { IsImplicit: true, IsReference: true })
        {
            return false;
        }

        var isPlain = documented.SpecialType != SpecialType.System_Object && !IsPolymorphic(documented) && !IsPolymorphic(written);
        return isPlain && BodyTraits.KindOf(documented) == BodyTraits.KindOf(written) && IsWrittenAlike(documented, source);
    }

    private ReturnRewrite? WithNullTest(TypedReturn site, PlannedCase @case, ExpressionSyntax body)
    {
        if (CaseForNull(site, @case) is not { } nullCase)
        {
            return null;
        }

        var (test, value) = nullTests.For(body);

        // Where a header is added afterwards, the two sides need a type in common.
        string Cast(UnionNames union) => site.Helper.Location is null ? "" : $"({union.Name})";

        return new(site.Response, [@case, nullCase], union =>
            $"{test} ? {union.Factory(@case)}({value}) : {Cast(union)}{union.Factory(nullCase)}({ResultForNull(site, @case, nullCase)})"
        )
        {
            IsChoice = true,
        };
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
            BodyKind.Model or BodyKind.Text when source == ResponseSource.MinimalApiHelper => IsJsonAlike(),
            BodyKind.Model => IsModelWrittenAlikeByMvc(type, source),
            BodyKind.Text => !app.ReordersFormatters || app.HasProduces(function),
            BodyKind.None or BodyKind.Problem or BodyKind.Bytes or BodyKind.Stream or BodyKind.Wrapped or BodyKind.Relayed => false,
        };

    private bool IsJsonAlike() => !function.IsInController || app.SendsMinimalResultsAlike(function);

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
