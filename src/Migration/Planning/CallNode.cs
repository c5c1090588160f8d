using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;

namespace ResultGen.Migration.Planning;

/// <summary>A function in a <see cref="CallGraph"/>, and what has been decided about it so far.</summary>
internal sealed class CallNode(Candidate function)
{
    public Candidate Function => function;

    /// <summary>The returned expressions that are the result of another node.</summary>
    public Dictionary<ExpressionSyntax, CallNode> Calls { get; } = [];

    /// <summary>The nodes that return its result, by the expression with which they name it.</summary>
    public Dictionary<SyntaxNode, CallNode> Callers { get; } = [];

    public string? Obstacle { get; set; }

    public bool IsRefused => Obstacle is not null;

    /// <summary>Kept from round to round, because no refusal changes them.</summary>
    public List<ReturnRewrite>? Rewrites { get; set; }

    public UnionPlan? Plan { get; set; }
}
