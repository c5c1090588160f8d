using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;
using ResultGen.Migration.UnitTests;

namespace ResultGen.Migration.Planning;

/// <summary>How one function comes to return a union, or why it does not.</summary>
internal sealed class UnionPlan(Candidate function)
{
    public Candidate Function => function;

    /// <summary>Why the function is left alone; null if it is converted.</summary>
    public string? Obstacle { get; init; }

    public CaseList Cases { get; } = new();

    public List<ReturnRewrite> Rewrites { get; } = [];

    /// <summary>The plans of the functions whose unions it returns, and includes with <c>[ReturnsCasesOf]</c>.</summary>
    public List<UnionPlan> Helpers { get; } = [];

    /// <summary>The attributes that its cases replace.</summary>
    public List<AttributeSyntax> Replaced { get; } = [];

    /// <summary>What needs a new <c>[ProducesResponseType]</c> to stay in the document.</summary>
    public List<PlannedCase> Documented { get; } = [];

    /// <summary>What the document had wrong, as in "documented 200 with Item and sends Page".</summary>
    public List<string> Corrections { get; } = [];

    /// <summary>The changes to the tests that call it.</summary>
    public List<TestEdit> TestEdits { get; } = [];

    /// <summary>What a caller may get, from its helpers too.</summary>
    public IEnumerable<Outcome> Outcomes =>
        AllRewrites.SelectMany(rewrite => rewrite.Cases.Select(@case => new Outcome(rewrite, @case, Cases.NameOf(@case))));

    private IEnumerable<ReturnRewrite> AllRewrites => Rewrites.Concat(Helpers.SelectMany(helper => helper.AllRewrites));
}
