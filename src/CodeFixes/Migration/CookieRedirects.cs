using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>
/// From .NET 10, cookie authentication answers 401 and does not redirect for a handler that reads a JSON body, or returns
/// one of some typed results or a union with such a case. A handler that did none of these must ask for its redirect.
/// </summary>
internal static class CookieRedirects
{
    /// <summary>Besides every generic one, such as <c>NotFound&lt;T&gt;</c>.</summary>
    private static readonly string[] ApiResults =
    [
        "Ok",
        "Created",
        "CreatedAtRoute",
        "Accepted",
        "AcceptedAtRoute",
        "NoContent",
        "BadRequest",
        "Conflict",
        "UnprocessableEntity",
        "ValidationProblem",
        "ProblemHttpResult",
    ];

    public static void Keep(Planner planner, Candidate function, EditBatch edits)
    {
        if (!planner.App.HasCookieLogin || function.TypedResults.Any(IsApiResult))
        {
            return;
        }

        foreach (var call in function.Mappings)
        {
            var redirectsToday = !MayReadJson(function.Symbol, call) && !IsDisabledByHand(call);
            if (redirectsToday && CanAllowRedirect(call, planner.Project.Model(call.SyntaxTree)))
            {
                edits.Insert(call.SyntaxTree, call.Span.End, ".AllowCookieRedirect()");
            }
        }
    }

    private static bool IsApiResult(ITypeSymbol result) =>
        result is INamedTypeSymbol { IsGenericType: true } || ApiResults.Contains(result.Name);

    private static bool CanAllowRedirect(InvocationExpressionSyntax call, SemanticModel model) =>
        model.GetTypeInfo(call).Type is { } builder
        && !model.LookupSymbols(call.SpanStart, builder, "AllowCookieRedirect", includeReducedExtensionMethods: true).IsEmpty;

    private static bool IsDisabledByHand(InvocationExpressionSyntax call) =>
        call.Ancestors().OfType<MemberAccessExpressionSyntax>().Any(access => access.Name.Identifier.ValueText == "DisableCookieRedirect");

    private static bool MayReadJson(IMethodSymbol handler, InvocationExpressionSyntax call)
    {
        var infersBody = call.Expression is not MemberAccessExpressionSyntax { Name.Identifier.ValueText: "MapGet" or "MapDelete" };
        return handler.Parameters.Any(parameter => MayBeBody(parameter, infersBody));
    }

    private static bool MayBeBody(IParameterSymbol parameter, bool infersBody)
    {
        var attributes = parameter.GetAttributes().Select(attribute => attribute.AttributeClass?.Name ?? "");
        if (attributes.FirstOrDefault(name => name.StartsWith("From", StringComparison.Ordinal)) is { } source)
        {
            return source == "FromBodyAttribute";
        }

        // Only the running app knows whether a class is a service, so on a route that can have a body it counts as the body.
        return infersBody && MayBeModel(parameter.Type);
    }

    private static bool MayBeModel(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol)
        {
            return true;
        }

        return type.ContainingNamespace?.ToDisplayString().Split('.') switch
        {
            ["System" or "Microsoft", "Collections", ..] => true,
            ["System" or "Microsoft", "Text", "Json", ..] => true,
            ["System" or "Microsoft", ..] => false,
            _ => type.TypeKind is TypeKind.Class or TypeKind.Struct,
        };
    }
}
