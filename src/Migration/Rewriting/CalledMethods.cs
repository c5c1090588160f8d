using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Knows the calls and casts that give no null, although no annotation says so.</summary>
internal static class CalledMethods
{
    private static readonly string[] Collectors = ["ToList", "ToArray", "ToDictionary", "ToHashSet", "ToLookup"];

    public static bool NeverGiveNull(ExpressionSyntax value, SemanticModel model, int callsToFollow)
    {
        if (value is CastExpressionSyntax cast)
        {
            return model.GetSymbolInfo(cast).Symbol is IMethodSymbol conversion
                ? ReturnsNoNull(conversion, model.Compilation, callsToFollow)
                : !cast.Expression.MayBeNull(model, callsToFollow);
        }

        if (ReturnSites.CallOf(value) is not { } call || model.GetSymbolInfo(call).Symbol is not IMethodSymbol method)
        {
            return false;
        }

        if (method.IsExtensionMethod && Collectors.Contains(Identifiers.WithoutSuffix(method.Name, "Async")))
        {
            return true;
        }

        // AutoMapper gives an empty collection for a null one.
        if (method.Name == "Map" && method.ContainingNamespace.Is("AutoMapper"))
        {
            return method.ReturnType.ItemType() is not null || !call.ArgumentList.Arguments[0].Expression.MayBeNull(model, callsToFollow);
        }

        // What a method that is not async returns is the task, and not its result.
        return method.IsAsync == value is AwaitExpressionSyntax && ReturnsNoNull(method, model.Compilation, callsToFollow);
    }

    private static bool ReturnsNoNull(IMethodSymbol method, Compilation compilation, int callsToFollow)
    {
        if (callsToFollow == 0 || method.IsAbstract || method.IsVirtual || method.IsOverride)
        {
            return false;
        }

        if (method.DeclaringSyntaxReferences is not [var source] || !compilation.ContainsSyntaxTree(source.SyntaxTree))
        {
            return false;
        }

        var model = compilation.GetSemanticModel(source.SyntaxTree);
        var returned = Returned(source.GetSyntax()).ToList();
        return returned.Count > 0 && !returned.Exists(expression => expression.MayBeNull(model, callsToFollow - 1));
    }

    private static IEnumerable<ExpressionSyntax> Returned(SyntaxNode declaration) =>
        declaration is ConversionOperatorDeclarationSyntax { ExpressionBody: { } arrow }
            ? [arrow.Expression]
            : ReturnedExpressions.In(declaration);
}
