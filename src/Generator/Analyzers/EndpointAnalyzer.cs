using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>Checks minimal API handlers for what Native AOT and trimming would break without a word.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EndpointAnalyzer : ResultGenAnalyzer
{
    /// <summary>The property that holds the documentation id of the union to declare.</summary>
    internal const string UnionKey = "Union";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Catalogue.HiddenFromRequestDelegates, Catalogue.MissingJsonMetadata);

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        bool? Flag(string name) => BuildFlag(context.Options, name);

        var generatesDelegates = Flag("EnableRequestDelegateGenerator") is true;
        var reflects = Flag("JsonSerializerIsReflectionEnabledByDefault")
            ?? !(Flag("PublishAot") is true || Flag("PublishTrimmed") is true);
        if (!generatesDelegates && reflects)
        {
            return;
        }

        var compilation = context.Compilation;
        var contracts = new ContractReader(compilation);
        var json = new Lazy<JsonContexts>(() => new(compilation));
        context.RegisterOperationAction(
            operation =>
            {
                if (HandlerOf((IInvocationOperation)operation.Operation) is not var (handler, location))
                {
                    return;
                }

                var union = handler
                    .ReturnType.Awaited()
                    .AndBaseTypes()
                    .Select(UnionTarget.Of)
                    .FirstOrDefault(candidate => candidate is { IsGenerated: true });
                if (generatesDelegates && union is not null)
                {
                    CheckVisible(operation, union, location);
                    CheckInferred(operation, handler, union, contracts);
                }

                if (!reflects && (union is not null || handler.IsAnnotated()))
                {
                    CheckJson(
                        operation,
                        union is null ? contracts.Read(handler, null) : contracts.Closed(union),
                        json.Value,
                        union?.Named.Name ?? "the handler",
                        location
                    );
                }
            },
            OperationKind.Invocation
        );
    }

    private static (IMethodSymbol Handler, Location Location)? HandlerOf(IInvocationOperation call)
    {
        if (!call.TargetMethod.ContainingType.Is("Microsoft.AspNetCore.Builder.EndpointRouteBuilderExtensions"))
        {
            return null;
        }

        var handler = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Type.SpecialType == SpecialType.System_Delegate)?.Value;
        while (handler is IConversionOperation conversion)
        {
            handler = conversion.Operand;
        }

        var method = (handler as IDelegateCreationOperation)?.Target switch
        {
            IAnonymousFunctionOperation lambda => lambda.Symbol,
            IMethodReferenceOperation reference => reference.Method,
            _ => (handler?.Type as INamedTypeSymbol)?.DelegateInvokeMethod,
        };
        return method is null ? null : (method, (FunctionSyntax.AwaitedReturnType(handler!.Syntax) ?? handler.Syntax).GetLocation());
    }

    private static void CheckVisible(OperationAnalysisContext context, UnionTarget union, Location location)
    {
        if (union.IsIn(context.Compilation) && !union.WrittenParts.Any())
        {
            var properties = ImmutableDictionary<string, string?>.Empty.Add(UnionKey, union.Definition.GetDocumentationCommentId());
            var line = Wording.UnionLine(union, "IResultUnion", location.SourceTree!.Options);
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Catalogue.HiddenFromRequestDelegates,
                    location,
                    properties,
                    union.Named.Name,
                    $"Add the line '{line}', or it sends the union itself as JSON"
                )
            );
        }
    }

    // Without the generated members a lambda has no type to infer, and that generator then writes code that does not compile.
    private static void CheckInferred(OperationAnalysisContext context, IMethodSymbol handler, UnionTarget union, ContractReader contracts)
    {
        var model = context.Operation.SemanticModel!;
        if (
            union.IsIn(context.Compilation)
            && handler.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is LambdaExpressionSyntax lambda
            && FunctionSyntax.ReturnType(lambda) is null
            && ReturnedExpressions
                .Of(lambda)
                .Where(returned => returned is not CastExpressionSyntax)
                .SelectMany(returned => ReturnedExpressions.Branches(returned, model))
                .Any(branch => contracts.CaseOf(model.GetTypeInfo(branch).Type) is not null)
        )
        {
            var type = SymbolEqualityComparer.Default.Equals(handler.ReturnType, handler.ReturnType.Awaited())
                ? union.Named.Display()
                : $"Task<{union.Named.Display()}>";
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Catalogue.HiddenFromRequestDelegates,
                    lambda.ArrowToken.GetLocation(),
                    $"the cases of {union.Named.Name}",
                    $"Write the return type {type} before the lambda's parameters"
                )
            );
        }
    }

    private static void CheckJson(OperationAnalysisContext context, Contract contract, JsonContexts json, string owner, Location location)
    {
        var bodies = contract
            .OwnCases.Where(@case =>
                KnownTypes.KindOf(@case.Body) is BodyKind.Negotiated or BodyKind.Problem && !@case.Body.Is(KnownTypes.ProblemDetails)
            )
            .Where(@case =>
                @case.ContentTypes.IsEmpty || @case.ContentTypes.Any(type => type.IndexOf("json", StringComparison.OrdinalIgnoreCase) >= 0)
            )
            .Select(@case => @case.Body!)
            .Distinct<ITypeSymbol>(SymbolEqualityComparer.Default)
            .Where(body => !body.Parts().Any(part => part.TypeKind is TypeKind.Error or TypeKind.TypeParameter) && !json.Covers(body));
        foreach (var body in bodies)
        {
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.MissingJsonMetadata, location, body.Display(), owner));
        }
    }
}
