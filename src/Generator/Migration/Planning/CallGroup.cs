using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Replies;

namespace ResultGen.Generator.Migration.Planning;

/// <summary>
/// Decides on functions that return each other's results. One can change its type only if all of its callers do, and
/// a caller whose helper keeps its type has to wrap the result. So refusals are added until none follows from the others.
/// </summary>
internal sealed class CallGroup
{
    private readonly Planner planner;
    private readonly List<Member> members = [];
    private readonly Dictionary<SyntaxNode, Member> bySyntax = [];

    public CallGroup(Planner planner, Candidate start)
    {
        this.planner = planner;
        MemberFor(start);
        for (var index = 0; index < members.Count; index++)
        {
            Link(members[index]);
        }

        // The outcome must not depend on which function was asked about.
        members =
        [
            .. members
                .OrderBy(member => member.Function.Syntax.SyntaxTree.FilePath, StringComparer.Ordinal)
                .ThenBy(member => member.Function.Syntax.SpanStart),
        ];
    }

    public IEnumerable<UnionPlan> Decide()
    {
        for (var before = -1; before != Refusals(); )
        {
            before = Refusals();
            members.ForEach(member => member.Obstacle ??= UseInTheWay(member));
            if (before == Refusals())
            {
                members.ForEach(member => member.Plan = null);
                members.ForEach(member => Plan(member, []));
            }
        }

        return members.Select(member => member.Obstacle is null ? member.Plan! : new(member.Function) { Obstacle = member.Obstacle });
    }

    // A helper's cases are planned for its own controller and host, and must hold for its caller.
    private static bool CanInclude(Candidate caller, Candidate helper) =>
        SymbolEqualityComparer.Default.Equals(caller.Symbol.ContainingNamespace, helper.Symbol.ContainingNamespace)
        && caller.IsInController == helper.IsInController
        && (
            !caller.IsInController
            || (
                SymbolEqualityComparer.Default.Equals(caller.Symbol.ContainingType, helper.Symbol.ContainingType)
                && caller.IsUnder("ProducesAttribute") == helper.IsUnder("ProducesAttribute")
            )
        );

    private static string? Worthless(CaseList cases) =>
        cases.Returned.ToList() switch
        {
            [] => "it never returns",
            var all when !all.TrueForAll(@case => @case.IsWrapped) => null,
            var all when all.Exists(@case => @case.Body!.Name.Contains("View")) => "it renders views, which a union would only wrap",
            var all when all.TrueForAll(@case => @case.Statuses.IsRange) =>
                "nothing is known about the results that it passes on, so a union would say nothing",
            _ => null,
        };

    private int Refusals() => members.Count(member => member.Obstacle is not null);

    private Member MemberFor(Candidate function)
    {
        if (!bySyntax.TryGetValue(function.Syntax, out var member))
        {
            members.Add(bySyntax[function.Syntax] = member = new(function) { Obstacle = planner.ObstacleTo(function) });
        }

        return member;
    }

    private void Link(Member member)
    {
        if (member.Obstacle is not null)
        {
            return;
        }

        var function = member.Function;
        foreach (var answer in function.Returns.Answers)
        {
            if (
                Candidate.CallOf(answer) is { } call
                && function.Model.GetSymbolInfo(call).Symbol is IMethodSymbol { DeclaringSyntaxReferences: [var declaration] } target
                && (
                    function.Returns.PassesTasksOn || Symbols.SameType(function.Model.GetTypeInfo(answer).Type, target.ReturnType.Awaited())
                )
                && planner.CandidateAt(declaration.GetSyntax()) is { } helper
                && CanInclude(function, helper)
            )
            {
                member.Calls[answer] = MemberFor(helper);
                member.Calls[answer].Callers[call.Expression] = member;
            }
        }

        foreach (
            var caller in function
                .OtherUses.Select(Candidate.Enclosing)
                .OfType<SyntaxNode>()
                .Select(planner.CandidateAt)
                .OfType<Candidate>()
        )
        {
            MemberFor(caller);
        }
    }

    private static string? UseInTheWay(Member member) =>
        member.Function.OtherUses.Find(use => !member.Callers.TryGetValue(use, out var caller) || caller.Obstacle is not null) is { } use
            ? $"{Planner.Describe(use)} depends on its return type"
        : !member.Function.IsEndpoint && member.Callers.Count == 0 ? "no endpoint returns its result"
        : null;

    /// <summary>Null if this round has refused the function or one of its helpers.</summary>
    private UnionPlan? Plan(Member member, HashSet<Member> callers)
    {
        if (member.Obstacle is not null || member.Plan is not null)
        {
            return member.Obstacle is null ? member.Plan : null;
        }

        if (!callers.Add(member))
        {
            member.Obstacle = "it calls itself";
            return null;
        }

        var plan = new UnionPlan(member.Function);
        var helpers = member.Calls.Values.Where(helper => helper.Obstacle is null).Distinct().ToList();
        var isComplete = helpers.TrueForAll(helper => Include(plan, helper, callers));
        callers.Remove(member);
        if (!isComplete)
        {
            return null;
        }

        member.Replies ??= planner.Translate(member.Function);
        plan.Replies.AddRange(
            member.Replies.Where(reply => !member.Calls.TryGetValue(reply.Expression, out var helper) || !helpers.Contains(helper))
        );
        plan.Cases.Add(plan.Replies.SelectMany(reply => reply.Cases));
        member.Obstacle = plan.Replies.Select(reply => reply.Obstacle).FirstOrDefault(obstacle => obstacle is not null)
            ?? Worthless(plan.Cases);
        plan.AbsorbDocumentation();
        return member.Plan = member.Obstacle is null ? plan : null;
    }

    private bool Include(UnionPlan plan, Member helper, HashSet<Member> callers)
    {
        if (Plan(helper, callers) is not { } included)
        {
            return false;
        }

        plan.Helpers.Add(helper.Function);
        helper.Obstacle = plan.Cases.Include(included.Cases)
            ? null
            : "its cases would clash with those of another function that its caller returns";
        return helper.Obstacle is null;
    }

    private sealed class Member(Candidate function)
    {
        public Candidate Function => function;

        public string? Obstacle { get; set; }

        /// <summary>The answers that are the result of another member.</summary>
        public Dictionary<ExpressionSyntax, Member> Calls { get; } = [];

        /// <summary>The members that return its result, by the expression with which they name it.</summary>
        public Dictionary<SyntaxNode, Member> Callers { get; } = [];

        public List<Reply>? Replies { get; set; }

        public UnionPlan? Plan { get; set; }
    }
}
