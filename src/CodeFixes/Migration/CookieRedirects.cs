using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>
/// From .NET 10, cookie authentication answers 401 and does not redirect for a handler that returns a union, reads a JSON
/// body, or returns one of some typed results. A handler that did none of these must ask for its redirect.
/// </summary>
internal static class CookieRedirects
{
    private static readonly string[] ApiResults =
    [
        "Ok",
        "Created",
        "CreatedAtRoute",
        "Accepted",
        "AcceptedAtRoute",
        "NoContent",
        "BadRequest",
        "NotFound",
        "Conflict",
        "UnprocessableEntity",
        "InternalServerError",
        "ValidationProblem",
        "ProblemHttpResult",
        "JsonHttpResult",
        "ServerSentEventsResult",
    ];

    public static void Keep(Planner planner, Candidate function, EditBatch edits)
    {
        var results = function.ResultType is INamedTypeSymbol { Name: "Results" } several
            ? several.TypeArguments
            : ImmutableArray.Create(function.ResultType);
        if (!planner.App.HasCookieLogin || results.Any(result => Endpoints.IsTypedResult(result) && ApiResults.Contains(result.Name)))
        {
            return;
        }

        foreach (var call in function.Mappings.Where(call => !MayReadJson(function.Symbol, call) && !IsDisabledByHand(call)))
        {
            var model = planner.Project.Model(call.SyntaxTree);
            if (
                model.GetTypeInfo(call).Type is { } builder
                && !model.LookupSymbols(call.SpanStart, builder, "AllowCookieRedirect", includeReducedExtensionMethods: true).IsEmpty
            )
            {
                edits.Insert(call.SyntaxTree, call.Span.End, ".AllowCookieRedirect()");
            }
        }
    }

    private static bool IsDisabledByHand(InvocationExpressionSyntax call) =>
        call.Ancestors().OfType<MemberAccessExpressionSyntax>().Any(access => access.Name.Identifier.ValueText == "DisableCookieRedirect");

    // Only the running app knows whether a class is a service, so on a route that can have a body it counts as the body.
    private static bool MayReadJson(IMethodSymbol handler, InvocationExpressionSyntax call)
    {
        var infersBody = call.Expression is not MemberAccessExpressionSyntax { Name.Identifier.ValueText: "MapGet" or "MapDelete" };
        return handler.Parameters.Any(parameter =>
            parameter
                .GetAttributes()
                .Select(attribute => attribute.AttributeClass?.Name)
                .FirstOrDefault(name => name?.StartsWith("From", StringComparison.Ordinal) == true)
                is { } source
                ? source == "FromBodyAttribute"
                : infersBody && MayBeModel(parameter.Type)
        );
    }

    private static bool MayBeModel(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol => true,
            _ when type.ContainingNamespace?.ToDisplayString().Split('.') is ["System" or "Microsoft", ..] names => names
                is [_, "Collections", ..]
                    or [_, "Text", "Json", ..],
            _ => type.TypeKind is TypeKind.Class or TypeKind.Struct,
        };
}
