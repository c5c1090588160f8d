using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Planning;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Puts a contract on a function, and gives the function what the contract needs: the using directive and a written return type.</summary>
internal static class AttributeWriter
{
    private const string Namespace = "ResultGen";

    /// <summary>A project with several target frameworks shows each file several times, and it must be edited once.</summary>
    public static bool Claim(Candidate function, EditBatch edits) =>
        edits.Claim($"{function.Syntax.SyntaxTree.FilePath}:{function.Syntax.Span}");

    /// <summary>Adds the attributes after the function's own: each on its line, unless the function shares its line.</summary>
    public static void Add(Candidate function, IEnumerable<PlannedCase> cases, IEnumerable<string> includedUnions, EditBatch edits)
    {
        var tree = function.Syntax.SyntaxTree;
        var language = ((CSharpParseOptions)tree.Options).LanguageVersion;
        var next = FunctionSyntax.AttributeLists(function.Syntax).LastOrDefault()?.GetLastToken().GetNextToken()
            ?? function.Syntax.GetFirstToken();
        var line = tree.GetText().Lines.GetLineFromPosition(next.SpanStart);
        var before = line.ToString().Substring(0, next.SpanStart - line.Start);
        var separator = string.IsNullOrWhiteSpace(before) ? Layout.NewLine(tree) + before : " ";
        var attributes = cases
            .Select(@case => @case.Write(function.Spell, language))
            .Concat(includedUnions.Select(union => $"ReturnsCasesOf(typeof({union}))"));
        edits.Insert(tree, next.SpanStart, string.Concat(attributes.Select(attribute => $"[{attribute}]{separator}")));
        Import(function, edits);
    }

    /// <summary>Makes the function return a type, inside its task if it has one.</summary>
    public static void SetResultType(Candidate function, string type, EditBatch edits)
    {
        if (
            FunctionSyntax.AwaitedReturnType(function.Syntax) is { } written
            && SymbolEqualityComparer.Default.Equals(function.Model.GetTypeInfo(written).Type, function.ResultType)
        )
        {
            edits.Replace(written, type);
            return;
        }

        var isTask = !SymbolEqualityComparer.Default.Equals(function.Symbol.ReturnType, function.ResultType);
        var whole = isTask ? $"{function.Spell(function.Symbol.ReturnType.OriginalDefinition).Split('<')[0]}<{type}>" : type;
        if (FunctionSyntax.ReturnType(function.Syntax) is { } alias)
        {
            edits.Replace(alias, whole);
        }
        else
        {
            edits.Insert(
                function.Syntax.SyntaxTree,
                ((ParenthesizedLambdaExpressionSyntax)function.Syntax).ParameterList.SpanStart,
                whole + " "
            );
        }
    }

    private static void Import(Candidate function, EditBatch edits)
    {
        var tree = function.Syntax.SyntaxTree;
        if (!function.Model.LookupNamespacesAndTypes(function.Syntax.SpanStart, name: "ReturnsAttribute").IsEmpty)
        {
            return;
        }

        var root = tree.GetCompilationUnitRoot();
        var newLine = Layout.NewLine(tree);
        var usings = function
            .Syntax.Ancestors()
            .OfType<BaseNamespaceDeclarationSyntax>()
            .Select(scope => scope.Usings)
            .Prepend(root.Usings)
            .Select(list => list.Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.None)).ToList())
            .FirstOrDefault(list => list.Count > 0)
            ?? [];
        var line = $"using {Namespace};";
        if (usings.Find(ComesAfter) is { } later)
        {
            edits.Insert(tree, later.SpanStart, line + newLine + Layout.Indentation(later));
        }
        else if ((usings.LastOrDefault() ?? root.Usings.LastOrDefault() ?? (SyntaxNode?)root.Externs.LastOrDefault()) is { } last)
        {
            var end = last.GetTrailingTrivia().FirstOrDefault(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));
            edits.Insert(tree, end == default ? last.Span.End : end.SpanStart, newLine + Layout.Indentation(last) + line);
        }
        else
        {
            edits.Insert(tree, AfterFileHeader(root), line + newLine + newLine);
        }
    }

    private static bool ComesAfter(UsingDirectiveSyntax directive) =>
        directive.Alias is not null
        || !directive.StaticKeyword.IsKind(SyntaxKind.None)
        || (
            directive.NamespaceOrType.ToString() is var name
            && name.Split('.')[0] != "System"
            && string.Compare(name, Namespace, StringComparison.OrdinalIgnoreCase) > 0
        );

    // A comment that a blank line sets apart belongs to the file; any other belongs to the first declaration.
    private static int AfterFileHeader(CompilationUnitSyntax root) =>
        root
            .SyntaxTree.GetText()
            .Lines.TakeWhile(line => line.End < root.SpanStart)
            .LastOrDefault(line =>
                string.IsNullOrWhiteSpace(line.ToString()) && root.FindTrivia(line.End).IsKind(SyntaxKind.EndOfLineTrivia)
            )
            is { Text: not null } blank
            ? blank.EndIncludingLineBreak
            : 0;
}
