using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>
/// Finds which of some assignments may be the last to have run at a place. It follows blocks, <c>if</c> and <c>switch</c>.
/// Any other statement that holds one is taken to run one, so that in doubt it finds too few.
/// </summary>
internal sealed class ReachingAssignments
{
    private readonly List<SyntaxNode> assignments;

    public ReachingAssignments(IEnumerable<SyntaxNode> assignments, SyntaxNode place)
    {
        this.assignments = [.. assignments];
        var enclosing = place.Ancestors().TakeWhile(node => !FunctionSyntax.IsFunction(node)).OfType<StatementSyntax>();
        IsAssignedOnEveryPath = Follow(enclosing.SelectMany(StatementsBefore));
    }

    public List<SyntaxNode> Found { get; } = [];

    public bool IsAssignedOnEveryPath { get; }

    /// <summary>The nearest first.</summary>
    private static IEnumerable<StatementSyntax> StatementsBefore(StatementSyntax statement)
    {
        var siblings = statement.Parent switch
        {
            BlockSyntax block => block.Statements,
            SwitchSectionSyntax section => section.Statements,
            _ => default,
        };
        return siblings.TakeWhile(sibling => sibling != statement).Reverse();
    }

    /// <summary>Goes backwards through statements, until one leaves no path without an assignment.</summary>
    private bool Follow(IEnumerable<StatementSyntax> lastFirst) => lastFirst.Any(Follow);

    /// <summary>Notes the assignments that may be a statement's last, and tells whether each path out of its end has one.</summary>
    private bool Follow(StatementSyntax statement)
    {
        switch (statement)
        {
            case ReturnStatementSyntax or ThrowStatementSyntax or ContinueStatementSyntax or GotoStatementSyntax:
                return true;
            case BlockSyntax block:
                return Follow(block.Statements.Reverse());
            case IfStatementSyntax choice:
                var ifTrue = Follow(choice.Statement);
                var ifFalse = choice.Else is { } otherwise && Follow(otherwise.Statement);
                return ifTrue && ifFalse;
            case SwitchStatementSyntax choice:
                var sections = choice.Sections.Select(section => Follow(section.Statements.Reverse())).ToList();
                return sections.TrueForAll(isAssigned => isAssigned) && (HasDefault(choice) || assignments.Exists(choice.Contains));
            case ExpressionStatementSyntax or LocalDeclarationStatementSyntax:
                var held = assignments.FindAll(statement.Contains);
                Found.AddRange(held);
                return held.Count > 0;
            default:
                return assignments.Exists(statement.Contains);
        }
    }

    private static bool HasDefault(SwitchStatementSyntax choice) =>
        choice.Sections.SelectMany(section => section.Labels).OfType<DefaultSwitchLabelSyntax>().Any();
}
