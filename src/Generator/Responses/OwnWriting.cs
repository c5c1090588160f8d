using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>An empty result leaves the response as it is, so it sends what the function has written there itself.</summary>
internal sealed class OwnWriting(SyntaxNode function, SemanticModel model, IMethodSymbol symbol)
{
    private const string HttpContext = "Microsoft.AspNetCore.Http.HttpContext";

    private static readonly string[] BodyWriters = ["Write", "SendFile", "Start", "Complete"];

    /// <summary>The response, without what the function's own writing may have changed.</summary>
    public SentResponse ApplyTo(SentResponse response)
    {
        if (response.Helper != "Empty")
        {
            return response;
        }

        var nodes = function.DescendantNodes().OfType<ExpressionSyntax>().ToList();
        var handles = nodes.FindAll(IsHandle);
        if (handles.Exists(IsHandedOn) || nodes.OfType<InvocationExpressionSyntax>().Any(CallsOwnMethod))
        {
            return response with { Status = null, Content = ResponseContent.Unknown };
        }

        return handles.Count == 0 ? response : response with { Content = ResponseContent.Unknown };
    }

    private static bool IsHandedOn(ExpressionSyntax handle)
    {
        if (handle.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } call && call.Expression == handle)
        {
            return !BodyWriters.Any(verb => call.Name.Identifier.ValueText.StartsWith(verb, StringComparison.Ordinal));
        }

        return handle.Parent is ArgumentSyntax;
    }

    private bool IsHandle(ExpressionSyntax expression)
    {
        var type = model.GetTypeInfo(expression).Type;
        return type.IsOrInherits(KnownTypes.HttpResponse) || type.IsOrInherits(HttpContext);
    }

    // Every method of a controller has its Response at hand.
    private bool CallsOwnMethod(InvocationExpressionSyntax call)
    {
        if (model.GetSymbolInfo(call).Symbol is not IMethodSymbol { IsStatic: false } method)
        {
            return false;
        }

        var isOwn = symbol.ContainingType.AndBaseTypes().Any(type => Symbols.Same(type, method.ContainingType));
        return isOwn && FrameworkResults.SourceOf(method) == ResponseSource.Unknown;
    }
}
