using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Discovery;

/// <summary>Tells tests from the rest of a solution. Only a test is rewritten with the action that it calls.</summary>
internal static class TestCode
{
    private static readonly string[] TestAttributes =
    [
        "Fact",
        "Theory",
        "Test",
        "TestCase",
        "TestCaseSource",
        "TestMethod",
        "DataTestMethod",
    ];

    private static readonly string[] Frameworks =
    [
        "xunit",
        "nunit",
        "MSTest",
        "Microsoft.VisualStudio.TestPlatform.TestFramework",
        "TUnit",
    ];

    public static bool IsTestProject(Compilation compilation) =>
        compilation.ReferencedAssemblyNames.Any(library =>
            Frameworks.Any(framework => library.Name.StartsWith(framework, StringComparison.OrdinalIgnoreCase))
        );

    public static bool IsInTestClass(SyntaxNode node) =>
        node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type && type.Members.Any(IsTest);

    private static bool IsTest(MemberDeclarationSyntax member) =>
        member
            .AttributeLists.SelectMany(list => list.Attributes)
            .Any(attribute => TestAttributes.Contains(FunctionSyntax.LastName(attribute.Name)));
}
