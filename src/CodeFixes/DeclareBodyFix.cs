using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FindSymbols;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Analyzers;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;

namespace ResultGen.CodeFixes;

/// <summary>Gives a case the body that is passed to its factory. It is offered only when nothing relies on the case having none.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class DeclareBodyFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.CaseWithoutBody.Id);

    private protected override async Task<string?> PlanAsync(FixSite site, EditBatch edits)
    {
        if (
            site.Node
            is not ExpressionSyntax { Parent: ArgumentSyntax { NameColon: null, Parent.Parent: InvocationExpressionSyntax call } } value
        )
        {
            return null;
        }

        if (
            BodyArgumentCheck.FactoryOf(call, site.Model) is not { } factory
            || UnionTarget.FromType(factory.ContainingType) is not { } union
        )
        {
            return null;
        }

        if (PassedBody.For(value, site.Model) is not { Replacement: null, Type: var body })
        {
            return null;
        }

        var job = $"{union.Identity}.{factory.Name}";
        if (
            edits.IsClaimed(job)
            || !CanBeBodyOf(union, body, site.Compilation)
            || AttributesOf(union, factory.Name, site) is not { } attributes
        )
        {
            return null;
        }

        if (await IsReliedOnAsync(factory, union, site).ConfigureAwait(false))
        {
            return null;
        }

        edits.Claim(job);
        foreach (var attribute in attributes)
        {
            var argument = ReturnsText.BodyArgument(body, type => site.Spell(type, attribute));
            edits.Insert(attribute.SyntaxTree, attribute.ArgumentList!.Arguments[0].Span.End, ", " + argument);
        }

        return $"Declare the body {body.Display()}";
    }

    private static bool CanBeBodyOf(UnionTarget union, ITypeSymbol body, Compilation compilation)
    {
        if (body.MentionsTypeParameter())
        {
            return body is ITypeParameterSymbol && union.TypeArguments.Contains(body, SymbolEqualityComparer.Default);
        }

        var isFileLocal = body.Parts().OfType<INamedTypeSymbol>().Any(part => part.IsFileLocal);
        return !isFileLocal && !body.IsRefLikeType && compilation.IsSymbolAccessibleWithin(body, compilation.Assembly);
    }

    /// <summary>The case's attribute on each declaration of the union, or null if one of them cannot take a body.</summary>
    private static List<AttributeSyntax>? AttributesOf(UnionTarget union, string caseName, FixSite site)
    {
        var caseSets = new CaseSetReader(site.Compilation);
        var attributes = new List<AttributeSyntax>();
        foreach (var declaration in UnionDeclarations.Find(union, site.Compilation, site.Cancellation))
        {
            var declared = caseSets.Read(declaration, union);
            var @case = declared.OwnCases.FirstOrDefault(candidate => candidate.Name == caseName);
            if (@case is not { Catches: [], Statuses.AllowsBody: true } || !IsOnlyOn(declaration, @case, declared))
            {
                return null;
            }

            if (site.SyntaxOf(@case.Attribute) is not { } syntax || @case.Attribute.ConstructorArguments.Length != 1)
            {
                return null;
            }

            attributes.Add(syntax);
        }

        return attributes.Count > 0 ? attributes : null;
    }

    // The attribute of a class or of an included union serves other unions too.
    private static bool IsOnlyOn(ISymbol declaration, DeclaredCase @case, CaseSet declared)
    {
        var isAlsoIncluded = declared.Conversions.SelectMany(included => included.Cases).Any(other => other.Statuses == @case.Statuses);
        return !@case.IsIncluded && !isAlsoIncluded && declaration.GetAttributes().Contains(@case.Attribute);
    }

    /// <summary>Whether code calls the factory with no body, or another union has the case through <c>[ReturnsCasesOf]</c>.</summary>
    private static async Task<bool> IsReliedOnAsync(IMethodSymbol factory, UnionTarget union, FixSite site)
    {
        var calls = await UsesOfAsync(factory.OriginalDefinition, site).ConfigureAwait(false);
        if (calls.Any(use => !use.IsCandidateLocation))
        {
            return true;
        }

        var mentions = await UsesOfAsync(union.Definition, site).ConfigureAwait(false);
        return mentions.Any(use => IsInAttribute(use.Location, site.Cancellation));
    }

    private static async Task<IEnumerable<ReferenceLocation>> UsesOfAsync(ISymbol symbol, FixSite site)
    {
        var found = await SymbolFinder.FindReferencesAsync(symbol, site.Project.Solution, site.Cancellation).ConfigureAwait(false);
        return found.SelectMany(reference => reference.Locations);
    }

    private static bool IsInAttribute(Location location, CancellationToken cancellation) =>
        location.SourceTree?.GetRoot(cancellation).FindNode(location.SourceSpan).FirstAncestorOrSelf<AttributeSyntax>() is not null;
}
