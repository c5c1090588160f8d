using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Discovery;

/// <summary>The set-up of a Web API 2 app that decides whether a union would answer as the action does.</summary>
/// <param name="projects">The project that is being converted, then those around it.</param>
internal sealed class WebApiSettings(IReadOnlyList<SourceIndex> projects)
{
    public bool CallsUseResultGen => MentionsOf("UseResultGen").Any(IsCalled);

    /// <summary>Whether the automatic 400 is turned off, and nowhere set to anything else.</summary>
    public bool RunsActionsWithInvalidInput
    {
        get
        {
            var mentions = MentionsOf("RejectInvalidModelState").ToList();
            return mentions.Count > 0 && mentions.TrueForAll(IsSetToFalse);
        }
    }

    /// <summary>Whether Swashbuckle 5 names schemas after their types' short names, and so fails on two that are alike.</summary>
    public bool HasShortSchemaNames => Mentions("EnableSwagger") && !Mentions("UseFullTypeNameInSchemaIds") && !Mentions("SchemaId");

    /// <summary>Whether <c>UseBody</c> may replace the body of this response today. It would leave a declared one alone.</summary>
    public bool MayReplaceBodyOf(SentResponse response)
    {
        if (response.Status < 400 || !Mentions("UseBody"))
        {
            return false;
        }

        return response.BodyType is null or { SpecialType: SpecialType.System_Object } || response.BodyType.Is(WebApiEndpoints.HttpError);
    }

    private static SyntaxNode WithReceiver(SyntaxNode name) => name.Parent is MemberAccessExpressionSyntax access ? access : name;

    private static bool IsCalled(SyntaxNode name) => WithReceiver(name).Parent is InvocationExpressionSyntax;

    private static bool IsSetToFalse(SyntaxNode name) =>
        WithReceiver(name).Parent is AssignmentExpressionSyntax assignment && assignment.Right.IsKind(SyntaxKind.FalseLiteralExpression);

    private bool Mentions(string name) => MentionsOf(name).Any();

    // A test's own configuration is not the app's.
    private IEnumerable<SyntaxNode> MentionsOf(string name) =>
        projects.SelectMany(project => project.Mentions(name)).Where(mention => !TestCode.IsInTestClass(mention));
}
