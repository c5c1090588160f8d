using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;

namespace ResultGen.Migration.Planning;

/// <summary>How one function comes to return a union, or why it does not.</summary>
internal sealed class UnionPlan(Candidate function)
{
    public Candidate Function => function;

    /// <summary>Why the function is left alone; null if it is converted.</summary>
    public string? Obstacle { get; init; }

    public CaseList Cases { get; } = new();

    public List<ReturnRewrite> Rewrites { get; } = [];

    /// <summary>The functions whose unions it returns, and includes with <c>[ReturnsCasesOf]</c>.</summary>
    public List<Candidate> Helpers { get; } = [];

    /// <summary>The attributes that its cases replace.</summary>
    public List<AttributeSyntax> Replaced { get; } = [];

    /// <summary>Moves what the function documents into its cases, once those that it returns are known.</summary>
    public void AbsorbDocumentation()
    {
        foreach (var documented in DocumentedResponse.ReadAll(function))
        {
            Absorb(documented);
        }
    }

    private void Absorb(DocumentedResponse documented)
    {
        var covering = Cases.Returned.Where(@case => @case.Statuses.Contains(documented.Case.Statuses)).ToList();
        var described = covering.Find(@case => documented.Describes(@case, function.Model.Compilation));

        // Only the old attribute can say what a wrapped result sends.
        var mayDescribeWrapped = described is null && covering.Exists(@case => @case.IsWrapped);
        if (mayDescribeWrapped && !documented.IsOurs)
        {
            return;
        }

        Replaced.Add(documented.Syntax);

        // Validation may add its own body to an error. A success with another body was simply documented wrongly.
        if (documented.Case.Statuses.IsSuccess)
        {
            described ??= covering.Find(@case => !@case.IsWrapped);
        }

        if (described is null || documented.IsFromPipeline)
        {
            Cases.Add([documented.Case]);
        }
        else if (documented.Case.Description is { } description)
        {
            Cases.Describe(described, description);
        }
    }
}
