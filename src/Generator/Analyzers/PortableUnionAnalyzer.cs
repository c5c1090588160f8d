using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>Reports an endpoint that returns a portable union, which the framework would serialize as it does any model.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PortableUnionAnalyzer : ResultGenAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Catalogue.PortableUnionReturned);

    /// <summary>The portable union that a function returns: itself, as one of its cases, or as the value of an <c>ActionResult</c>.</summary>
    internal static INamedTypeSymbol? ReturnedBy(IMethodSymbol function)
    {
        var type = function.ReturnType.Awaited();
        var value = type is INamedTypeSymbol { TypeArguments: [var only] } && type.Is(KnownTypes.ActionResult) ? only : type;
        return value.AndBaseTypes().OfType<INamedTypeSymbol>().FirstOrDefault(PartialUnions.IsPortable);
    }

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        if (Host.Detect(context.Compilation) != Host.None)
        {
            context.RegisterSymbolAction(CheckAction, SymbolKind.Method);
            context.RegisterOperationAction(CheckHandler, OperationKind.Invocation);
        }
    }

    private static void CheckAction(SymbolAnalysisContext context)
    {
        var method = (IMethodSymbol)context.Symbol;
        if (ActionMethods.IsAction(method) && ReturnedBy(method) is { } union && method.DeclaringSyntaxReferences is [var declaration, ..])
        {
            var location = FunctionSyntax.AwaitedReturnType(declaration.GetSyntax(context.CancellationToken))?.GetLocation();
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.PortableUnionReturned, location, method.Name, union.Display()));
        }
    }

    private static void CheckHandler(OperationAnalysisContext context)
    {
        if (MappedHandler.TryRead((IInvocationOperation)context.Operation) is { } handler && ReturnedBy(handler.Method) is { } union)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Catalogue.PortableUnionReturned, handler.Location, Wording.NameOf(handler.Method), union.Display())
            );
        }
    }
}
