using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Migration.Discovery;

/// <summary>
/// The settings under which a framework result and a union's case would answer differently. A mere mention counts,
/// because a false alarm only leaves the result wrapped.
/// </summary>
internal sealed class AppSettings(IReadOnlyList<SourceIndex> projects)
{
    private static readonly string[] NamingCalls = ["WithName", "MapControllerRoute", "MapAreaControllerRoute"];

    private readonly Lazy<HashSet<string?>> routeNames = new(() => [.. projects.SelectMany(RouteNamesIn)]);

    public bool FillsEmptyErrors =>
        Mentions("UseStatusCodePages", "UseStatusCodePagesWithReExecute", "UseStatusCodePagesWithRedirects", "UseResultGenErrors");

    public bool MapsClientErrorsItself => Mentions("SuppressMapClientErrors", "IClientErrorFactory");

    public bool WritesProblemsItself => Mentions("IProblemDetailsWriter");

    public bool WritesNullItself => ReordersFormatters || Mentions("HttpNoContentOutputFormatter");

    /// <summary>Whether another formatter may come before those that MVC has for null and for strings.</summary>
    public bool ReordersFormatters =>
        projects
            .SelectMany(project => project.Mentions("OutputFormatters"))
            .Any(name =>
                name.Parent?.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Insert" or "Clear" or "RemoveAt" }
            );

    public bool HasGlobalProduces => Mentions("ProducesAttribute");

    public bool HasXml =>
        Mentions(
            "AddXmlSerializerFormatters",
            "AddXmlDataContractSerializerFormatters",
            "XmlSerializerOutputFormatter",
            "XmlDataContractSerializerOutputFormatter"
        );

    public bool HasCookieLogin =>
        Mentions("AddCookie", "AddIdentity", "AddDefaultIdentity", "AddIdentityCookies", "AddIdentityApiEndpoints", "AddApplicationCookie");

    /// <summary>Whether some route or endpoint has this name.</summary>
    public bool IsRouteName(string name) => routeNames.Value.Contains(name);

    /// <summary>Whether the project asks if a result is of this framework type, as a filter may.</summary>
    public bool TestsFor(string resultType) =>
        projects[0]
            .Mentions(resultType)
            .OfType<TypeSyntax>()
            .Any(name =>
                name.Ancestors().First(node => node is not NameSyntax)
                    is PatternSyntax
                        or BinaryExpressionSyntax
                        or CaseSwitchLabelSyntax
                        or CastExpressionSyntax
                && projects[0].Model(name.SyntaxTree) is var model
                && model.GetSymbolInfo(name).Symbol is ITypeSymbol type
                && KnownTypes.KindOf(type) == BodyKind.Wrapped
                && !IsInAction(name, model)
            );

    // An action can only test what it has called itself, and that callee keeps its type anyway.
    private static bool IsInAction(SyntaxNode node, SemanticModel model) =>
        Candidate.Enclosing(node) is { } function
        && FunctionSyntax.Symbol(model, function, default) is { } symbol
        && (
            Endpoints.IsAction(symbol)
            || Endpoints.IsMvcResult(symbol.ReturnType.Awaited())
            || Endpoints.IsMinimalResult(symbol.ReturnType.Awaited())
        );

    private static IEnumerable<string?> RouteNamesIn(SourceIndex project)
    {
        var ofAttributes = project
            .Mentions("Name")
            .Select(name => name.Parent?.Parent)
            .OfType<AttributeArgumentSyntax>()
            .Where(argument =>
                argument.Parent!.Parent is AttributeSyntax attribute
                && !FunctionSyntax.LastName(attribute.Name).StartsWith("From", StringComparison.Ordinal)
            )
            .Select(argument => argument.Expression);
        var ofCalls = NamingCalls
            .SelectMany(project.Mentions)
            .Select(name => name.Parent?.Parent)
            .OfType<InvocationExpressionSyntax>()
            .SelectMany(call => call.ArgumentList.Arguments)
            .Select(argument => argument.Expression);
        return ofAttributes.Concat(ofCalls).Select(value => project.Model(value.SyntaxTree).GetConstantValue(value).Value as string);
    }

    private bool Mentions(params string[] names) => projects.Any(project => names.Any(project.Has));
}
