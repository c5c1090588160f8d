using System.Collections.Concurrent;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;

namespace ResultGen.Migration.Planning;

/// <summary>Plans the conversion of one project. The analyzer reports what it decides, and the fix carries that out.</summary>
internal sealed class Planner
{
    private readonly ConcurrentDictionary<SyntaxNode, Candidate?> candidates = new();
    private readonly ConcurrentDictionary<SyntaxNode, UnionPlan> decided = new();
    private readonly UseFinder uses;
    private readonly List<UseFinder> usesElsewhere;

    /// <summary>
    /// An analyzer sees one project. A fix also passes those around it, for their settings, and those that must keep
    /// compiling.
    /// </summary>
    public Planner(Compilation compilation, IEnumerable<SourceIndex> related, IEnumerable<SourceIndex> callers)
    {
        Project = new(compilation);
        Projects = [Project, .. related];
        App = new(Projects);
        CaseSets = new(compilation);
        uses = new(Project);
        usesElsewhere = [.. callers.Select(other => new UseFinder(other))];
    }

    public SourceIndex Project { get; }

    public IReadOnlyList<SourceIndex> Projects { get; }

    public AppSettings App { get; }

    public CaseSetReader CaseSets { get; }

    public Candidate? CandidateAt(SyntaxNode node)
    {
        if (!Project.Compilation.ContainsSyntaxTree(node.SyntaxTree))
        {
            return null;
        }

        return candidates.GetOrAdd(node, key => Candidate.TryRead(key, Project, uses));
    }

    /// <summary>The candidates in which the function is used.</summary>
    public IEnumerable<Candidate> CallersOf(Candidate function) =>
        function.OtherUses.Select(FunctionSyntax.Enclosing).OfType<SyntaxNode>().Select(CandidateAt).OfType<Candidate>();

    public UnionPlan Decide(Candidate function)
    {
        if (!decided.ContainsKey(function.Syntax))
        {
            foreach (var plan in new CallGroup(this, CallGraph.Around(function, this)).Decide())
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
        for (var index = 0; index < together.Count; index++)
        {
            var plan = together[index];
            var neighbours = plan.Helpers.Concat(CallersOf(plan.Function));
            var added = neighbours.Except(together.Select(known => known.Function)).ToList();
            together.AddRange(added.Select(Decide));
        }

        return together;
    }

    public string? ObstacleTo(Candidate function) => Obstacles.ToUnion(function) ?? UseInAnotherProject(function.Symbol);

    public List<ReturnRewrite> RewriteReturns(Candidate function) =>
        function.Returns.Expressions.ConvertAll(new ReturnRewriter(function, App, CaseSets).Rewrite);

    private string? UseInAnotherProject(IMethodSymbol method)
    {
        if (method.MethodKind != MethodKind.Ordinary)
        {
            return null;
        }

        foreach (var other in usesElsewhere)
        {
            if (other.Find(method) is [var use, ..])
            {
                return $"{UseFinder.Describe(use)} in {other.ProjectName} depends on its return type";
            }
        }

        return null;
    }
}
