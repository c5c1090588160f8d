using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>
/// Warns of <c>Catches</c> on a body that the host's <c>CatchRules</c> will refuse. The app's error model is set at run time, so
/// the check is silent wherever another project is likely to set it.
/// </summary>
internal sealed class CaughtBodyCheck(Compilation compilation, Host host)
{
    private const string WebApiError = "System.Web.Http.HttpError";

    private static readonly string[] AspNetCoreErrors =
    [
        KnownTypes.ProblemDetails,
        KnownTypes.HttpValidationProblem,
        KnownTypes.MvcValidationProblem,
        KnownTypes.HttpProblem,
    ];

    private static readonly string[] WebApiErrors = [WebApiError, KnownTypes.HttpProblem];

    private SetUp? setUp;

    /// <summary>Checks the cases that are written on the subject itself.</summary>
    public void Run(ISymbol subject, CaseSet declared, Action<Diagnostic> report, CancellationToken cancellation)
    {
        if (host == Host.None)
        {
            return;
        }

        foreach (var @case in declared.Cases)
        {
            if (@case is not { Catches.Count: > 0, Body: { } body, IsIncluded: false } || IsMadeByHost(body))
            {
                continue;
            }

            var exception = @case.Catches.FirstOrDefault(type => !MayCarry(type, body));
            if (exception is null || !subject.GetAttributes().Contains(@case.Attribute) || MayBeErrorModel(body, cancellation))
            {
                continue;
            }

            var usual = host == Host.WebApi ? "HttpError" : "ProblemDetails";
            report(Diagnostic.Create(Catalogue.UnmakeableBody, @case.Attribute.Location(), body.Display(), exception.Display(), usual));
        }
    }

    private static bool IsUnknown(ITypeSymbol type) => type.IsUnresolved() || type.MentionsTypeParameter();

    private bool IsMadeByHost(ITypeSymbol body) =>
        body.SpecialType == SpecialType.System_String || (host == Host.WebApi ? WebApiErrors : AspNetCoreErrors).Any(body.Is);

    private bool MayCarry(ITypeSymbol exception, ITypeSymbol body) =>
        IsUnknown(exception)
        || exception.AllInterfaces.Any(face => face.Is("ResultGen.IHasResponseBody") && MayFit(face.TypeArguments[0], body));

    private bool MayFit(ITypeSymbol type, ITypeSymbol body) =>
        IsUnknown(type) || compilation.ClassifyConversion(type, body) is { IsImplicit: true, IsUserDefined: false };

    private bool MayBeErrorModel(ITypeSymbol body, CancellationToken cancellation)
    {
        if (IsUnknown(body))
        {
            return true;
        }

        var app = LazyInitializer.EnsureInitialized(ref setUp, () => ReadSetUp(cancellation))!;
        var libraryMaySetIt = app.HasLibraryOnHost && !Symbols.Same(body.ContainingAssembly, compilation.Assembly);
        return !app.IsApp || libraryMaySetIt || app.ErrorModels.Exists(model => MayFit(model, body));
    }

    private SetUp ReadSetUp(CancellationToken cancellation)
    {
        var calls = compilation
            .SyntaxTrees.SelectMany(tree => tree.GetRoot(cancellation).DescendantNodes())
            .OfType<SimpleNameSyntax>()
            .Where(name => name.Identifier.ValueText is "UseBody" or "UseResultGen")
            .ToLookup(name => name.Identifier.ValueText);

        // A site on System.Web is a library.
        var isApp = compilation.Options.OutputKind != OutputKind.DynamicallyLinkedLibrary || calls.Contains("UseResultGen");
        var models = calls["UseBody"].Select(name => ErrorModelOf(name, cancellation)).OfType<ITypeSymbol>();
        return new(isApp, HasLibraryOnHost(), [.. models]);
    }

    private ITypeSymbol? ErrorModelOf(SimpleNameSyntax useBody, CancellationToken cancellation)
    {
        var found = compilation.GetSemanticModel(useBody.SyntaxTree).GetSymbolInfo(useBody, cancellation);
        var method = (found.Symbol ?? found.CandidateSymbols.FirstOrDefault()) as IMethodSymbol;
        return method?.TypeArguments.FirstOrDefault();
    }

    private bool HasLibraryOnHost()
    {
        var hostAssembly = compilation.GetTypesByMetadataName(host.BaseClass)[0].ContainingAssembly;
        return compilation
            .SourceModule.ReferencedAssemblySymbols.Where(library => library.Name is not ("ResultGen.OpenApi" or "ResultGen.Swashbuckle"))
            .SelectMany(library => library.Modules)
            .Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == hostAssembly.Name));
    }

    /// <param name="IsApp">Whether this project is the one that starts.</param>
    /// <param name="HasLibraryOnHost">Whether one of its libraries could call <c>UseBody</c>.</param>
    /// <param name="ErrorModels">The types that it passes to <c>UseBody</c>.</param>
    private sealed record SetUp(bool IsApp, bool HasLibraryOnHost, List<ITypeSymbol> ErrorModels);
}
