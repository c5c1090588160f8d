using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Generator.Language;

/// <summary>Treats methods, local functions and lambdas alike.</summary>
internal static class FunctionSyntax
{
    public static readonly ImmutableArray<SyntaxKind> Kinds = ImmutableArray.Create(
        SyntaxKind.MethodDeclaration,
        SyntaxKind.LocalFunctionStatement,
        SyntaxKind.ParenthesizedLambdaExpression
    );

    public static bool IsFunction(SyntaxNode node) =>
        node is MethodDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax;

    /// <summary>The innermost function around a node.</summary>
    public static SyntaxNode? Enclosing(SyntaxNode node) => node.Ancestors().FirstOrDefault(IsFunction);

    public static SyntaxList<AttributeListSyntax> AttributeLists(SyntaxNode node) =>
        node switch
        {
            MemberDeclarationSyntax member => member.AttributeLists,
            LocalFunctionStatementSyntax function => function.AttributeLists,
            LambdaExpressionSyntax lambda => lambda.AttributeLists,
            _ => default,
        };

    public static TypeSyntax? ReturnType(SyntaxNode node) =>
        node switch
        {
            MethodDeclarationSyntax method => method.ReturnType,
            LocalFunctionStatementSyntax function => function.ReturnType,
            ParenthesizedLambdaExpressionSyntax lambda => lambda.ReturnType,
            _ => null,
        };

    /// <summary>The symbol of a function; null for any other node.</summary>
    public static IMethodSymbol? Symbol(SemanticModel model, SyntaxNode? node, CancellationToken cancellation = default) =>
        node switch
        {
            null => null,
            AnonymousFunctionExpressionSyntax => model.GetSymbolInfo(node, cancellation).Symbol as IMethodSymbol,
            _ => model.GetDeclaredSymbol(node, cancellation) as IMethodSymbol,
        };

    /// <summary>The written return type without its <c>Task&lt;&gt;</c> or <c>ValueTask&lt;&gt;</c>.</summary>
    public static TypeSyntax? AwaitedReturnType(SyntaxNode node)
    {
        var type = ReturnType(node);
        var last = (type as QualifiedNameSyntax)?.Right ?? type;
        return last is GenericNameSyntax { Identifier.ValueText: "Task" or "ValueTask", TypeArgumentList.Arguments: [var awaited] }
            ? awaited
            : type;
    }

    /// <summary>The nodes of a function's body, leaving out those of the functions inside it.</summary>
    public static IEnumerable<SyntaxNode> OwnNodes(SyntaxNode function) =>
        function.DescendantNodes(node => node == function || IsPartOfBody(node));

    /// <summary>The namespace around a node with a closing dot, or nothing.</summary>
    public static string NamespacePrefix(SyntaxNode node) =>
        string.Concat(node.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(declaration => declaration.Name + "."));

    /// <summary>The last identifier of a name: <c>Returns</c> in <c>ResultGen.Returns&lt;Item&gt;</c>.</summary>
    public static string LastName(TypeSyntax? name) =>
        name switch
        {
            SimpleNameSyntax simple => simple.Identifier.ValueText,
            QualifiedNameSyntax qualified => LastName(qualified.Right),
            AliasQualifiedNameSyntax aliased => LastName(aliased.Name),
            NullableTypeSyntax nullable => LastName(nullable.ElementType),
            _ => "",
        };

    private static bool IsPartOfBody(SyntaxNode node) => !IsFunction(node) && node is not (AttributeListSyntax or ParameterListSyntax);
}
