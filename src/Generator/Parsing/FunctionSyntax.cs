using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Generator.Parsing;

/// <summary>Treats methods, local functions and lambdas alike.</summary>
internal static class FunctionSyntax
{
    public static bool IsFunction(SyntaxNode node) => node is MethodDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax;

    public static SyntaxList<AttributeListSyntax> AttributeLists(SyntaxNode node) => node switch
    {
        MemberDeclarationSyntax member => member.AttributeLists,
        LocalFunctionStatementSyntax function => function.AttributeLists,
        LambdaExpressionSyntax lambda => lambda.AttributeLists,
        _ => default,
    };

    public static TypeSyntax? ReturnType(SyntaxNode node) => node switch
    {
        MethodDeclarationSyntax method => method.ReturnType,
        LocalFunctionStatementSyntax function => function.ReturnType,
        ParenthesizedLambdaExpressionSyntax lambda => lambda.ReturnType,
        _ => null,
    };

    public static IMethodSymbol? Symbol(SemanticModel model, SyntaxNode node, CancellationToken cancellation) =>
        (node is AnonymousFunctionExpressionSyntax ? model.GetSymbolInfo(node, cancellation).Symbol : model.GetDeclaredSymbol(node, cancellation)) as IMethodSymbol;

    /// <summary>The last identifier of a name: <c>Returns</c> in <c>ResultGen.Returns&lt;Item&gt;</c>.</summary>
    public static string LastName(TypeSyntax? name) => name switch
    {
        SimpleNameSyntax simple => simple.Identifier.ValueText,
        QualifiedNameSyntax qualified => LastName(qualified.Right),
        AliasQualifiedNameSyntax aliased => LastName(aliased.Name),
        _ => "",
    };
}
