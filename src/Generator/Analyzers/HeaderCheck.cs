using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Responses;
using ResultGen.Headers;

namespace ResultGen.Generator.Analyzers;

/// <summary>Suggests the header that RFC 9110 asks for on a redirect, a 401 or a 405.</summary>
internal static class HeaderCheck
{
    public static void Run(CheckedFunction function)
    {
        foreach (var response in function.Responses.Returned)
        {
            if (response.Case is not { } @case || HeaderFor(response.Status) is not { } header)
            {
                continue;
            }

            if (AlwaysHas(@case, header) || MaySet(function, response.Expression, header))
            {
                continue;
            }

            var builder = header == HeaderName.Location ? ".WithLocation(...)" : $".WithHeader(\"{header}\", ...)";
            function.Report(Diagnostic.Create(Catalogue.MissingHeader, response.Expression.GetLocation(), header, @case.Statuses, builder));
        }
    }

    private static string? HeaderFor(int? status) =>
        status switch
        {
            301 or 302 or 303 or 307 or 308 => HeaderName.Location,
            401 => "WWW-Authenticate",
            405 => "Allow",
            _ => null,
        };

    private static bool AlwaysHas(DeclaredCase @case, string header) => @case.Requires(header) || @case.Body.IsWholeResponse();

    private static bool MaySet(CheckedFunction function, ExpressionSyntax result, string header)
    {
        // A result that is kept in a variable may get its header later, and one that is made elsewhere may have it.
        if (IsStored(result, function.Syntax) || BuilderChain.Factory(result, function.Model) is null)
        {
            return true;
        }

        return BuilderChain.Calls(result).Any(call => MaySet(call, header, function.Model))
            || function.Responses.UsesResponseMember("Headers");
    }

    private static bool IsStored(SyntaxNode value, SyntaxNode function) =>
        value.Ancestors().TakeWhile(node => node != function).Any(node => node is EqualsValueClauseSyntax or AssignmentExpressionSyntax);

    private static bool MaySet(InvocationExpressionSyntax call, string header, SemanticModel model)
    {
        if (model.GetSymbolInfo(call).Symbol is not IMethodSymbol method)
        {
            return true;
        }

        if (UnionMembers.IsFactory(method))
        {
            return false;
        }

        if (method.Name == "WithHeader")
        {
            var name = call.ArgumentList.Arguments is [{ NameColon: null } first, ..] ? Constants.Text(first.Expression, model) : null;
            return name is null || HeaderName.Same(name, header);
        }

        // The app's own extension methods may set anything.
        return !UnionMembers.IsBuilder(method) || HeaderName.Same(method.Name, UnionMembers.BuilderFor(header));
    }
}
