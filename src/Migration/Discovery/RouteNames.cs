using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Discovery;

/// <summary>Finds the texts that may name a route or an endpoint.</summary>
internal static class RouteNames
{
    private static readonly string[] NamingCalls = ["WithName", "MapControllerRoute", "MapAreaControllerRoute"];

    public static IEnumerable<string> In(SourceIndex project)
    {
        var inAttributes = project
            .Mentions("Name")
            .Select(name => name.Parent?.Parent)
            .OfType<AttributeArgumentSyntax>()
            .Where(MayNameRoute)
            .Select(argument => argument.Expression);
        var inCalls = NamingCalls
            .SelectMany(project.Mentions)
            .Select(name => name.Parent?.Parent)
            .OfType<InvocationExpressionSyntax>()
            .SelectMany(call => call.ArgumentList.Arguments)
            .Select(argument => argument.Expression);
        return inAttributes.Concat(inCalls).Select(value => Constants.Text(value, project.Model(value.SyntaxTree))).OfType<string>();
    }

    // In [FromQuery] and the like it names a parameter, and in [Returns] a case.
    private static bool MayNameRoute(AttributeArgumentSyntax argument)
    {
        var attribute = FunctionSyntax.LastName((argument.Parent?.Parent as AttributeSyntax)?.Name);
        return !attribute.StartsWith("From", StringComparison.Ordinal) && !attribute.StartsWith("Returns", StringComparison.Ordinal);
    }
}
