using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Finds the word for what a function belongs to, passing over names such as <c>Endpoint</c> that say nothing.</summary>
internal static class OwnerNames
{
    private static readonly string[] Roles =
    [
        "Controller",
        "Endpoints",
        "Endpoint",
        "Api",
        "Module",
        "Extensions",
        "Routes",
        "Route",
        "Program",
    ];
    private static readonly string[] MappingVerbs = ["Map", "Add", "Register", "Configure", "Define", "Use", "Main"];

    /// <summary>From its class, or else from the method, the class or the namespace around it.</summary>
    public static string Of(Candidate function)
    {
        var types = function.Symbol.ContainingType.AndContainingTypes().Select(type => WithoutRole(type.Name)).ToList();
        var method = function.Mappings.Select(MappingMethod).FirstOrDefault();
        var home = function.Symbol.ContainingType.Name == "Program" ? "" : WithoutRole(function.Symbol.ContainingNamespace.Name);
        string[] words = [types[0], method is null ? "" : SubjectOf(method), .. types, home];
        return Array.Find(words, word => word.Length > 0) ?? (function.IsInController ? ShortName(function) : "");
    }

    public static bool HasTellingClass(Candidate function) => WithoutRole(function.Symbol.ContainingType.Name).Length > 0;

    /// <summary><c>CreateOrder</c> for the only handler in <c>MapCreateOrder</c>; null if there are more, or if the name says nothing.</summary>
    public static string? OfOnlyMapping(InvocationExpressionSyntax map)
    {
        if (MappingMethod(map) is not { } method || method.DescendantNodes().OfType<InvocationExpressionSyntax>().Count(IsMapping) > 1)
        {
            return null;
        }

        return SubjectOf(method) is { Length: > 0 } subject ? subject : null;
    }

    private static string ShortName(Candidate function) => Identifiers.WithoutSuffix(function.Symbol.ContainingType.Name, "Controller");

    private static bool IsMapping(InvocationExpressionSyntax call) => Endpoints.MapCalls.Contains(Endpoints.CalledName(call));

    private static MethodDeclarationSyntax? MappingMethod(InvocationExpressionSyntax map) =>
        map.FirstAncestorOrSelf<MethodDeclarationSyntax>();

    private static string SubjectOf(MethodDeclarationSyntax method)
    {
        var name = method.Identifier.ValueText;
        var verb = Array.Find(MappingVerbs, word =>
            name == word || (name.StartsWith(word, StringComparison.Ordinal) && char.IsUpper(name[word.Length]))
        );
        return verb is null ? "" : WithoutRole(name.Substring(verb.Length));
    }

    private static string WithoutRole(string name)
    {
        var role = Array.Find(Roles, suffix => name.EndsWith(suffix, StringComparison.Ordinal));
        return name.Substring(0, name.Length - (role?.Length ?? 0));
    }
}
