using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Replies;

namespace ResultGen.Generator.Migration.Planning;

/// <summary>How one function comes to return a union, or why it does not.</summary>
internal sealed class UnionPlan(Candidate function)
{
    public Candidate Function => function;

    /// <summary>Why the function is left alone; null if it is converted.</summary>
    public string? Obstacle { get; init; }

    public CaseList Cases { get; } = new();

    public List<Reply> Replies { get; } = [];

    /// <summary>The functions whose unions it returns, and includes with <c>[ReturnsCasesOf]</c>.</summary>
    public List<Candidate> Helpers { get; } = [];

    /// <summary>The attributes that its cases replace.</summary>
    public List<AttributeSyntax> Replaced { get; } = [];

    /// <summary>Moves what the function documents into its cases, once those that it returns are known.</summary>
    public void AbsorbDocumentation()
    {
        foreach (var documented in DocumentedResponse.Of(function))
        {
            var covering = Cases.Returned.Where(@case => @case.Statuses.Contains(documented.Case.Statuses)).ToList();
            var described = covering.Find(@case => documented.Describes(@case, function.Model.Compilation));

            // Only the old attribute can say what a wrapped result sends.
            if (described is null && !documented.IsOurs && covering.Exists(@case => @case.IsWrapped))
            {
                continue;
            }

            // Validation may add its own body to an error. A success with another body was simply documented wrongly.
            Replaced.Add(documented.Syntax);
            described ??= documented.Case.Statuses.IsSuccess ? covering.Find(@case => !@case.IsWrapped) : null;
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
}
