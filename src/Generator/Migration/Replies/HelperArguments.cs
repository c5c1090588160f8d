using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;

namespace ResultGen.Generator.Migration.Replies;

/// <summary>What a helper was given beside its body and status. A translation that leaves any of it untaken has lost something.</summary>
internal sealed class HelperArguments(Answer answer)
{
    private readonly List<(string Name, ExpressionSyntax Value)> left =
    [
        .. answer
            .Arguments.Select(argument => (argument.Parameter!.Name, Value: AnswerReader.Written(argument)!))
            .Where(argument =>
                argument.Value != answer.Body
                && argument.Value != answer.StatusArgument
                && !argument.Value.IsKind(SyntaxKind.NullLiteralExpression)
            ),
    ];

    public bool AreAllTaken => left.Count == 0;

    public ExpressionSyntax? Take(params string[] names) => TakeAll(names).Select(argument => argument.Value).FirstOrDefault();

    /// <summary>The arguments with these names, in the order in which they were evaluated.</summary>
    public List<(string Name, ExpressionSyntax Value)> TakeAll(params string[] names)
    {
        var taken = left.FindAll(argument => names.Contains(argument.Name));
        left.RemoveAll(taken.Contains);
        return taken;
    }
}
