using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Edits the attributes, the modifiers and the return type of one function.</summary>
internal sealed class SignatureWriter(Candidate function, EditBatch edits)
{
    // A project with several target frameworks shows each file several times, and it must be edited once.
    private readonly string claim = $"{function.Syntax.SyntaxTree.FilePath}:{function.Syntax.Span}";

    /// <summary>Whether this batch has given the function its cases already.</summary>
    public bool IsDone => edits.IsClaimed(claim);

    /// <summary>Where the return type starts, or where it would if a lambda had one.</summary>
    private int ReturnTypeStart =>
        FunctionSyntax.ReturnType(function.Syntax)?.SpanStart
        ?? ((ParenthesizedLambdaExpressionSyntax)function.Syntax).ParameterList.SpanStart;

    public void DeclareCases(IEnumerable<PlannedCase> cases, IEnumerable<string> includedUnions)
    {
        var own = cases.Select(@case => @case.ToText(function.Spell).Print(language: function.Language));
        var included = includedUnions.Select(union => $"ReturnsCasesOf(typeof({union}))");
        edits.Claim(claim);
        AttributeLayout.AddTo(edits, function.Syntax, own.Concat(included));
        Imports.AddResultGen(edits, function.Syntax, function.Model);
    }

    /// <summary>Adds a <c>[ProducesResponseType]</c> for each response. It must come before <see cref="DeclareCases"/>.</summary>
    public void Document(IEnumerable<PlannedCase> responses)
    {
        var attribute = Identifiers.WithoutSuffix(
            function.Spell(function.Type(Endpoints.Mvc + "ProducesResponseTypeAttribute")),
            "Attribute"
        );
        AttributeLayout.AddTo(edits, function.Syntax, responses.Select(response => $"{attribute}({Arguments(response)})"));
    }

    public void MakeAsync() => edits.Insert(function.Syntax.SyntaxTree, ReturnTypeStart, "async ");

    /// <summary>Makes the function return a type, inside its task if it has one.</summary>
    public void SetResultType(string type)
    {
        var awaited = FunctionSyntax.AwaitedReturnType(function.Syntax);
        if (awaited is not null && Symbols.Same(function.Model.GetTypeInfo(awaited).Type, function.ResultType))
        {
            edits.Replace(awaited, type);
        }
        else if (FunctionSyntax.ReturnType(function.Syntax) is { } alias)
        {
            edits.Replace(alias, InItsTask(type));
        }
        else
        {
            edits.Insert(function.Syntax.SyntaxTree, ReturnTypeStart, InItsTask(type) + " ");
        }
    }

    private string Arguments(PlannedCase response) =>
        CSharpText.List(
            response.Body is null ? null : $"typeof({function.Spell(response.Body)})",
            response.Statuses.ToString(),
            response.Description is null ? null : "Description = " + CSharpText.Literal(response.Description)
        );

    private string InItsTask(string type)
    {
        var returned = function.Symbol.ReturnType;
        if (!returned.IsTaskWithResult())
        {
            return type;
        }

        var task = function.Spell(returned.OriginalDefinition).Split('<')[0];
        return $"{task}<{type}>";
    }
}
