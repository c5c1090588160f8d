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

    public bool FillsEmptyErrors => Mentions("UseStatusCodePages", "UseStatusCodePagesWithReExecute", "UseStatusCodePagesWithRedirects", "UseResultGenErrors");

    public bool MapsClientErrorsItself => Mentions("SuppressMapClientErrors", "IClientErrorFactory");

    public bool WritesProblemsItself => Mentions("IProblemDetailsWriter");

    public bool WritesNullItself => Mentions("HttpNoContentOutputFormatter");

    public bool HasGlobalProduces => Mentions("ProducesAttribute");

    public bool HasXml => Mentions("AddXmlSerializerFormatters", "AddXmlDataContractSerializerFormatters", "XmlSerializerOutputFormatter", "XmlDataContractSerializerOutputFormatter");

    public bool HasCookieLogin => Mentions("AddCookie", "AddIdentity", "AddDefaultIdentity", "AddIdentityCookies", "AddIdentityApiEndpoints", "AddApplicationCookie");

    /// <summary>Whether some route or endpoint has this name.</summary>
    public bool IsRouteName(string name) => routeNames.Value.Contains(name);

    /// <summary>Whether the project asks if a result is of this framework type, as a filter may.</summary>
    public bool TestsFor(string resultType) => projects[0].Mentions(resultType).OfType<TypeSyntax>().Any(name =>
        name.Ancestors().First(node => node is not NameSyntax) is PatternSyntax or BinaryExpressionSyntax or CaseSwitchLabelSyntax or CastExpressionSyntax
        && projects[0].Model(name.SyntaxTree).GetSymbolInfo(name).Symbol is ITypeSymbol type && KnownTypes.KindOf(type) == BodyKind.Wrapped
        && name.Ancestors().OfType<CastExpressionSyntax>().FirstOrDefault()?.Expression is not InvocationExpressionSyntax);

    private static IEnumerable<string?> RouteNamesIn(SourceIndex project)
    {
        var ofAttributes = project.Mentions("Name").Select(name => name.Parent?.Parent).OfType<AttributeArgumentSyntax>()
            .Where(argument => argument.Parent!.Parent is AttributeSyntax attribute && !FunctionSyntax.LastName(attribute.Name).StartsWith("From", StringComparison.Ordinal))
            .Select(argument => argument.Expression);
        var ofCalls = NamingCalls.SelectMany(project.Mentions)
            .Select(name => name.Parent?.Parent).OfType<InvocationExpressionSyntax>().SelectMany(call => call.ArgumentList.Arguments).Select(argument => argument.Expression);
        return ofAttributes.Concat(ofCalls).Select(value => project.Model(value.SyntaxTree).GetConstantValue(value).Value as string);
    }

    private bool Mentions(params string[] names) => projects.Any(project => names.Any(project.Has));
}
