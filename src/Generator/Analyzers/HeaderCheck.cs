using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;
using ResultGen.Headers;

namespace ResultGen.Generator.Analyzers;

/// <summary>Suggests the header that RFC 9110 asks for on a redirect, a 401 or a 405.</summary>
internal static class HeaderCheck
{
    public static void Run(CheckedFunction function)
    {
        // A result that is kept in a variable may get its header later.
        foreach (var answer in function.Answers.Where(answer => answer.Case is not null && !IsStored(answer.Expression, function.Syntax)))
        {
            if (
                answer is { Case: { } @case, Status: { } status }
                && HeaderFor(status) is { } header
                && KnownTypes.KindOf(@case.Body) is not (BodyKind.Wrapped or BodyKind.Relayed)
                && !@case.Headers.Any(declared => declared.Required && HeaderName.Same(declared.Name, header))
                && Factory(answer.Expression, function.Model) is not null
                && !Chain(answer.Expression).Any(call => MaySet(call, header, function.Model))
                && !FunctionSyntax
                    .OwnNodes(function.Syntax)
                    .OfType<ExpressionSyntax>()
                    .Any(node => function.IsResponseMember(node, "Headers"))
            )
            {
                var builder = header == HeaderName.Location ? ".WithLocation(...)" : $".WithHeader(\"{header}\", ...)";
                function.Report(Catalogue.MissingHeader, answer.Expression.GetLocation(), null, header, @case.Statuses, builder);
            }
        }
    }

    /// <summary>The call to a generated factory at the start of a chain of builders, if the expression is one.</summary>
    public static InvocationExpressionSyntax? Factory(ExpressionSyntax expression, SemanticModel model) =>
        Chain(expression).LastOrDefault() is { } first
        && model.GetSymbolInfo(first).Symbol is IMethodSymbol method
        && UnionMembers.IsFactory(method)
            ? first
            : null;

    private static bool IsStored(SyntaxNode value, SyntaxNode function) =>
        value.Ancestors().TakeWhile(node => node != function).Any(node => node is EqualsValueClauseSyntax or AssignmentExpressionSyntax);

    private static string? HeaderFor(int status) =>
        status switch
        {
            301 or 302 or 303 or 307 or 308 => HeaderName.Location,
            401 => "WWW-Authenticate",
            405 => "Allow",
            _ => null,
        };

    private static IEnumerable<InvocationExpressionSyntax> Chain(ExpressionSyntax? expression)
    {
        for (; expression is InvocationExpressionSyntax call; expression = (call.Expression as MemberAccessExpressionSyntax)?.Expression)
        {
            yield return call;
        }
    }

    // The app's own extension methods may set anything.
    private static bool MaySet(InvocationExpressionSyntax call, string header, SemanticModel model) =>
        model.GetSymbolInfo(call).Symbol switch
        {
            IMethodSymbol method when UnionMembers.IsFactory(method) => false,
            IMethodSymbol { Name: "WithHeader" } when call.ArgumentList.Arguments is [{ NameColon: null } name, ..] => model
                .GetConstantValue(name.Expression)
                .Value
                is not string constant
                || HeaderName.Same(constant, header),
            IMethodSymbol { Name: not "WithHeader" } method when UnionMembers.IsBuilder(method) => HeaderName.Same(
                method.Name,
                "With" + Identifiers.OfHeader(header)
            ),
            _ => true,
        };
}
