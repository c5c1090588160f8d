using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>Reports what the generator left out of a union, and return types and classes that cannot be unions.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : ResultGenAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Catalogue.NoSuchStatus,
            Catalogue.BodyNotAllowed,
            Catalogue.UnnamedCases,
            Catalogue.BadName,
            Catalogue.HeaderWithoutCase,
            Catalogue.BadHeaderName,
            Catalogue.BadMediaType,
            Catalogue.ConflictingContracts,
            Catalogue.NotAUnion,
            Catalogue.LanguageTooOld,
            Catalogue.UnusableType,
            Catalogue.BadCatches,
            Catalogue.BadCasesOf,
            Catalogue.BadUnionClass,
            Catalogue.ContradictingProduces,
            Catalogue.DerivedAttribute
        );

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var contracts = new ContractReader(context.Compilation);
        var host = Host.Of(context.Compilation);
        context.RegisterSyntaxNodeAction(node => CheckFunction(node, contracts, host), FunctionSyntax.Kinds);
        context.RegisterSymbolAction(symbol => CheckType(symbol, contracts, host), SymbolKind.NamedType);
        context.RegisterSyntaxNodeAction(node => CheckAssembly(node, contracts), SyntaxKind.CompilationUnit);
    }

    private static void CheckFunction(SyntaxNodeAnalysisContext context, ContractReader contracts, Host host)
    {
        if (
            FunctionSyntax.AttributeLists(context.Node).Count == 0
            || FunctionSyntax.Symbol(context.SemanticModel, context.Node, context.CancellationToken) is not { } function
            || !function.IsAnnotated()
        )
        {
            return;
        }

        var union = UnionTarget.Of(function);
        var contract = contracts.Read(function, union, context.ReportDiagnostic);
        var returnType = FunctionSyntax.AwaitedReturnType(context.Node);
        var location = returnType?.GetLocation() ?? ((ParenthesizedLambdaExpressionSyntax)context.Node).ParameterList.GetLocation();
        if (union is { IsGenerated: true })
        {
            CheckLanguage(union, host, context.Compilation, location, context.ReportDiagnostic);
            if (ContractDifference.Between(contract, contracts.Read(union)) is { } statuses)
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(Catalogue.ConflictingContracts, location, Wording.NameOf(function), union.Named.Name, statuses)
                );
            }

            contract = contracts.Closed(union);
        }
        else if (WhyNotAUnion(function.ReturnType.Awaited(), isWritten: returnType is not null) is { } reason)
        {
            var name = Wording.FreeUnionName(function, context.SemanticModel, location.SourceSpan.Start, _ => false);
            var returned = function.ReturnType.Awaited() is { TypeKind: not TypeKind.Error } type ? type.Display() : "an inferred type";
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.NotAUnion, location, Wording.NameOf(function), returned, reason, name));
        }

        ProducesCheck.Run(function, contract, context);
    }

    // A written name that does not resolve is the compiler's to report, and a class that lists the interface is reported by itself.
    private static string? WhyNotAUnion(ITypeSymbol type, bool isWritten) =>
        type switch
        {
            _ when KnownTypes.IsCheckOnly(type) => null,
            _ when !isWritten => "is not a union; a lambda's return type must be written out before its parameters",
            { TypeKind: TypeKind.Error } => null,
            INamedTypeSymbol named when UnionTarget.ListsInterface(named) => null,
            INamedTypeSymbol named when UnionTarget.Obstacle(named.OriginalDefinition) is null => "does not list IResultUnion",
            INamedTypeSymbol { SpecialType: SpecialType.None, ContainingNamespace.IsGlobalNamespace: false } =>
                $"is a type of {type.ContainingNamespace} and not a union",
            _ => "is not a union",
        };

    private static void CheckType(SymbolAnalysisContext context, ContractReader contracts, Host host)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var union = UnionTarget.Of(type);
        var location = union?.WrittenParts.FirstOrDefault()?.Identifier.GetLocation() ?? type.Locations[0];
        if (type.BaseType.Is(Annotations.Returns))
        {
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.DerivedAttribute, location, type.Name));
        }

        if (type.IsAnnotated())
        {
            contracts.Read(type, union, context.ReportDiagnostic);
        }

        if (union is { IsGenerated: true } && union.WrittenParts.Any())
        {
            if (type.IsAnnotated())
            {
                CheckLanguage(union, host, context.Compilation, location, context.ReportDiagnostic);
            }
            else if (contracts.Read(union).Cases.IsEmpty)
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(
                        Catalogue.BadUnionClass,
                        location,
                        type.Name,
                        "it has no cases; put [Returns] on it, or on a method that returns it"
                    )
                );
            }
        }
        else if (union is null && type.TypeKind != TypeKind.Interface && UnionTarget.ListsInterface(type))
        {
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.BadUnionClass, location, type.Name, UnionTarget.Obstacle(type)));
        }
    }

    private static void CheckAssembly(SyntaxNodeAnalysisContext context, ContractReader contracts)
    {
        if (((CompilationUnitSyntax)context.Node).AttributeLists.Count > 0)
        {
            var faults = new List<Diagnostic>();
            contracts.Read(context.Compilation.Assembly, null, faults.Add);
            faults.FindAll(fault => fault.Location.SourceTree == context.Node.SyntaxTree).ForEach(context.ReportDiagnostic);
        }
    }

    private static void CheckLanguage(UnionTarget union, Host host, Compilation compilation, Location location, Action<Diagnostic> report)
    {
        var language = ((CSharpCompilation)compilation).LanguageVersion;
        if (language < host.MinimumLanguage && union.IsIn(compilation))
        {
            report(
                Diagnostic.Create(
                    Catalogue.LanguageTooOld,
                    location,
                    union.Named.Name,
                    host.MinimumLanguage.ToDisplayString(),
                    language.ToDisplayString()
                )
            );
        }
    }
}
