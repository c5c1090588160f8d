using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Replies;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Migration.Planning;

/// <summary>Plans the conversion of one project. The analyzer reports what it decides, and the fix carries that out.</summary>
internal sealed class Planner
{
    private readonly ConcurrentDictionary<SyntaxNode, Candidate?> candidates = new();
    private readonly ConcurrentDictionary<SyntaxNode, UnionPlan> decided = new();
    private readonly Uses uses;
    private readonly List<(string? Project, Uses Uses)> usesElsewhere;

    /// <summary>An analyzer sees one project. A fix also passes those around it, for their settings, and those that must keep compiling.</summary>
    public Planner(Compilation compilation, IEnumerable<SourceIndex> related, IEnumerable<SourceIndex> callers)
    {
        Project = new(compilation);
        Projects = [Project, .. related];
        App = new(Projects);
        Contracts = new(compilation);
        uses = new(Project);
        usesElsewhere = [.. callers.Select(other => (other.Compilation.AssemblyName, new Uses(other)))];
    }

    public SourceIndex Project { get; }

    public IReadOnlyList<SourceIndex> Projects { get; }

    public AppSettings App { get; }

    public ContractReader Contracts { get; }

    /// <summary>Names the code that holds a use.</summary>
    public static string Describe(SyntaxNode use) =>
        use.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { Parent: TypeDeclarationSyntax type } method
            ? $"{type.Identifier.ValueText}.{method.Identifier.ValueText}"
            : $"line {use.GetLocation().GetLineSpan().StartLinePosition.Line + 1} of {Path.GetFileName(use.SyntaxTree.FilePath)}";

    public Candidate? CandidateAt(SyntaxNode node) =>
        Project.Compilation.ContainsSyntaxTree(node.SyntaxTree) ? candidates.GetOrAdd(node, key => Candidate.Of(key, Project, uses)) : null;

    public UnionPlan Decide(Candidate function)
    {
        if (!decided.ContainsKey(function.Syntax))
        {
            foreach (var plan in new CallGroup(this, function).Decide())
            {
                decided.TryAdd(plan.Function.Syntax, plan);
            }
        }

        return decided[function.Syntax];
    }

    /// <summary>The plan, with those of the helpers and callers that must go with it.</summary>
    public List<UnionPlan> Together(UnionPlan first)
    {
        var together = new List<UnionPlan> { first };
        var seen = new HashSet<Candidate> { first.Function };
        for (var index = 0; index < together.Count; index++)
        {
            var callers = together[index].Function.OtherUses.Select(use => CandidateAt(Candidate.Enclosing(use)!)!);
            together.AddRange([.. together[index].Helpers.Concat(callers).Where(seen.Add).Select(Decide)]);
        }

        return together;
    }

    public string? ObstacleTo(Candidate function) =>
        Obstacles.ToUnion(function)
        ?? (
            function.Symbol.MethodKind != MethodKind.Ordinary
                ? null
                : usesElsewhere
                    .SelectMany(other =>
                        other.Uses.Of(function.Symbol).Select(use => $"{Describe(use)} in {other.Project} depends on its return type")
                    )
                    .FirstOrDefault()
        );

    public List<Reply> Translate(Candidate function) =>
        function.Returns.Answers.ConvertAll(new Translator(function, App, Contracts).Translate);
}
