using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Chooses a name for a function's union that no file of the solution uses, so that the new type hides nothing.</summary>
internal sealed class UnionNamer(Candidate function, Planner planner, EditBatch edits)
{
    private const string Suffix = "Result";

    private readonly string owner = OwnerNames.Of(function);

    public string Claim()
    {
        var name = function.Syntax is LambdaExpressionSyntax ? NameForLambda() : NameForMethod();
        edits.Claim(name);
        return name;
    }

    private static bool IsParameter(string segment) => segment[0] == '{';

    private static string WordFor(string segment) =>
        IsParameter(segment) ? "By" + Identifiers.Pascal(segment.Split(':', '=')[0]) : Identifiers.Pascal(segment);

    private string NameForMethod()
    {
        // Where several controllers have a Get, none of them should get the plain name merely for being first.
        var plain = Wording.UnionNameStem(function.Symbol) + Suffix;
        if (!IsTaken(plain) && !HasNamesake())
        {
            return plain;
        }

        var qualified = WithOwner(plain);
        if (IsTaken(qualified) && function.Symbol.Parameters is [var first, ..])
        {
            qualified = $"{Identifiers.WithoutSuffix(qualified, Suffix)}By{Identifiers.Pascal(first.Name)}{Suffix}";
        }

        return Identifiers.Free(qualified, IsTaken);
    }

    private string NameForLambda()
    {
        var map = function.Mappings[0];
        var plain = (EndpointName(map) ?? NameFromRoute(map)) + Suffix;
        return IsTaken(plain) ? Identifiers.Free(WithOwner(plain), IsTaken) : plain;
    }

    /// <summary>What <c>WithName</c> gives the endpoint, if a type can be named after it.</summary>
    private string? EndpointName(InvocationExpressionSyntax map)
    {
        var chain = map.Ancestors().TakeWhile(node => node is MemberAccessExpressionSyntax or InvocationExpressionSyntax);
        var naming = chain.OfType<InvocationExpressionSyntax>().LastOrDefault(call => Endpoints.CalledName(call) == "WithName");
        var name = naming is null ? "" : Identifiers.Pascal(FirstText(naming));
        return char.IsLetter(name.FirstOrDefault()) ? name : null;
    }

    /// <summary><c>GetItemsById</c> for <c>MapGet("/api/items/{id:int}", ...)</c>.</summary>
    private string NameFromRoute(InvocationExpressionSyntax map)
    {
        var method = Endpoints.CalledName(map).Substring("Map".Length);
        var verb = method is "" or "Methods" ? "Handle" : method;
        var segments = Segments(map);
        if (!segments.TrueForAll(IsParameter))
        {
            return verb + Words(segments);
        }

        // A method such as MapCreateOrder that maps nothing else says more than its class.
        if (OwnerNames.OfOnlyMapping(map) is { } operation)
        {
            return operation;
        }

        var subject = OwnerNames.HasTellingClass(function) ? owner : Words(GroupSegments(map));
        return verb + (subject.Length > 0 ? subject : owner) + Words(segments);
    }

    private static string Words(List<string> segments) => string.Concat(segments.Select(WordFor));

    private List<string> Segments(InvocationExpressionSyntax call) =>
        [.. FirstText(call).Split('/').Where(segment => segment is not ("" or "api"))];

    /// <summary>The route of the <c>MapGroup</c> on which a handler is mapped, directly or through a variable.</summary>
    private List<string> GroupSegments(InvocationExpressionSyntax map)
    {
        if (map.Expression is not MemberAccessExpressionSyntax { Expression: var builder })
        {
            return [];
        }

        var calls = ReturnedExpressions
            .Sources(builder, function.Model)
            .SelectMany(source => source.DescendantNodesAndSelf())
            .OfType<InvocationExpressionSyntax>();
        return calls.FirstOrDefault(call => Endpoints.CalledName(call) == "MapGroup") is { } group ? Segments(group) : [];
    }

    /// <summary>The first argument, or nothing if it is not a constant string.</summary>
    private string FirstText(InvocationExpressionSyntax call)
    {
        var text = call.ArgumentList.Arguments is [var first, ..] ? Constants.Text(first.Expression, function.Model) : null;
        return text ?? "";
    }

    private string WithOwner(string name) => name.Contains(owner) ? name : owner + name;

    private bool IsTaken(string name) =>
        edits.IsClaimed(name)
        || UnionTarget.IsReserved(name)
        || planner.Projects.Any(project => project.Has(name))
        || !function.Model.LookupSymbols(function.Syntax.SpanStart, name: name).IsEmpty;

    private bool HasNamesake() =>
        planner
            .Project.Mentions(function.Symbol.Name)
            .OfType<MethodDeclarationSyntax>()
            .Any(other => other.Parent != function.Syntax.Parent && planner.CandidateAt(other) is not null);
}
