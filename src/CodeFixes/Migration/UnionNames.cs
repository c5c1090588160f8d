using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Chooses union names that no file of the solution uses, so that a new type hides nothing.</summary>
internal static class UnionNames
{
    private const string Suffix = "Result";

    private static readonly string[] OwnerSuffixes = ["Controller", "Endpoints", "Endpoint", "Api", "Module", "Extensions"];

    public static string Claim(Candidate function, Planner planner, EditBatch edits)
    {
        bool IsTaken(string name) =>
            edits.IsClaimed(name)
            || planner.Projects.Any(project => project.Has(name))
            || !function.Model.LookupSymbols(function.Syntax.SpanStart, name: name).IsEmpty;

        var type = function.Symbol.ContainingType.Name;
        var owner =
            type == "Program"
                ? ""
                : Wording.Without(
                    type,
                    Array.Find(OwnerSuffixes, suffix => type != suffix && type.EndsWith(suffix, StringComparison.Ordinal)) ?? ""
                );
        var isLambda = function.Syntax is LambdaExpressionSyntax;
        var name = (isLambda ? OfLambda(function, owner) : Wording.Without(Identifiers.Pascal(function.Name), "Async")) + Suffix;

        // Where several controllers have a Get, none of them should get the plain name merely for being first.
        if (IsTaken(name) || (!isLambda && HasNamesake(function, planner)))
        {
            var qualified = name.Contains(owner) ? name : owner + name;
            name = Identifiers.Free(
                IsTaken(qualified) && function.Symbol.Parameters.Length > 0 && !isLambda
                    ? WithParameter(qualified, function.Symbol)
                    : qualified,
                IsTaken
            );
        }

        edits.Claim(name);
        return name;
    }

    private static string WithParameter(string name, IMethodSymbol overload) =>
        $"{Wording.Without(name, Suffix)}By{Identifiers.Pascal(overload.Parameters[0].Name)}{Suffix}";

    private static bool HasNamesake(Candidate function, Planner planner) =>
        planner
            .Project.Mentions(function.Symbol.Name)
            .OfType<MethodDeclarationSyntax>()
            .Any(other => other.Parent != function.Syntax.Parent && planner.CandidateAt(other) is not null);

    /// <summary>The endpoint's name, or one made of its method and route: <c>GetItemsById</c> for <c>MapGet("/api/items/{id:int}", ...)</c>.</summary>
    private static string OfLambda(Candidate function, string owner)
    {
        string? Text(InvocationExpressionSyntax call) =>
            call.ArgumentList.Arguments is [var first, ..] ? function.Model.GetConstantValue(first.Expression).Value as string : null;

        var map = function.Mappings[0];
        var given = map.Ancestors()
            .TakeWhile(node => node is MemberAccessExpressionSyntax or InvocationExpressionSyntax)
            .OfType<InvocationExpressionSyntax>()
            .Where(call => Endpoints.CalledName(call) == "WithName")
            .Select(Text)
            .LastOrDefault();
        if (Identifiers.Pascal(given ?? "") is [var initial, ..] named && char.IsLetter(initial))
        {
            return named;
        }

        var segments = (Text(map) ?? "").Split('/').Where(segment => segment is not ("" or "api")).ToList();
        var words = segments.Select(segment =>
            segment[0] == '{' ? "By" + Identifiers.Pascal(segment.Split(':', '=')[0]) : Identifiers.Pascal(segment)
        );
        var verb = Endpoints.CalledName(map).Substring("Map".Length) is { Length: > 0 } method and not "Methods" ? method : "Handle";
        return verb + (segments.TrueForAll(segment => segment[0] == '{') ? owner : "") + string.Concat(words);
    }
}
