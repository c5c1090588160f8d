using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Discovery;

/// <summary>
/// The settings under which a framework result and a union's case would answer differently. A mere mention counts,
/// because a false alarm only leaves the result wrapped.
/// </summary>
/// <param name="projects">The project that is being converted, then those around it.</param>
internal sealed class AppSettings(IReadOnlyList<SourceIndex> projects)
{
    private readonly Lazy<HashSet<string>> routeNames = new(() => [.. projects.SelectMany(RouteNames.In)]);

    public bool FillsEmptyErrors =>
        Mentions("UseStatusCodePages", "UseStatusCodePagesWithReExecute", "UseStatusCodePagesWithRedirects", "UseResultGenErrors");

    public bool MapsClientErrorsItself => Mentions("SuppressMapClientErrors", "IClientErrorFactory");

    public bool WritesProblemsItself => Mentions("IProblemDetailsWriter");

    public bool WritesNullItself => ReordersFormatters || Mentions("HttpNoContentOutputFormatter");

    /// <summary>Whether another formatter may come before those that MVC has for null and for strings.</summary>
    public bool ReordersFormatters => projects.SelectMany(project => project.Mentions("OutputFormatters")).Any(IsReordered);

    public bool HasXml =>
        Mentions(
            "AddXmlSerializerFormatters",
            "AddXmlDataContractSerializerFormatters",
            "XmlSerializerOutputFormatter",
            "XmlDataContractSerializerOutputFormatter"
        );

    public bool HasCookieLogin =>
        Mentions("AddCookie", "AddIdentity", "AddDefaultIdentity", "AddIdentityCookies", "AddIdentityApiEndpoints", "AddApplicationCookie");

    /// <summary>Whether a <c>[Produces]</c> may apply to the function, on it or as a global filter.</summary>
    public bool HasProduces(Candidate function) => function.IsUnder("ProducesAttribute") || Mentions("ProducesAttribute");

    /// <summary>Whether some route or endpoint has this name.</summary>
    public bool IsRouteName(string name) => routeNames.Value.Contains(name);

    /// <summary>Whether the project asks if a result is of this framework type, as a filter may.</summary>
    public bool TestsFor(string resultType) => projects[0].Mentions(resultType).OfType<TypeSyntax>().Any(IsTestForResult);

    private static bool IsReordered(SyntaxNode list) =>
        list.Parent?.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Insert" or "Clear" or "RemoveAt" };

    // An action can only test what it has called itself, and that callee keeps its type anyway.
    private static bool IsInAction(SyntaxNode node, SemanticModel model)
    {
        if (FunctionSyntax.Symbol(model, FunctionSyntax.Enclosing(node)) is not { } function)
        {
            return false;
        }

        var result = function.ReturnType.Awaited();
        return Endpoints.IsAction(function) || Endpoints.IsMvcResult(result) || Endpoints.IsMinimalResult(result);
    }

    private bool IsTestForResult(TypeSyntax name)
    {
        var use = name.Ancestors().First(node => node is not NameSyntax);
        if (use is not (PatternSyntax or BinaryExpressionSyntax or CaseSwitchLabelSyntax or CastExpressionSyntax))
        {
            return false;
        }

        var model = projects[0].Model(name.SyntaxTree);
        var type = model.GetSymbolInfo(name).Symbol as ITypeSymbol;
        return type.IsResult() && !IsInAction(name, model);
    }

    private bool Mentions(params string[] names) => projects.Any(project => names.Any(project.Has));
}
