using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Discovery;

/// <summary>Finds the <c>[Produces]</c> that applies to an action: its own, its controller's or a global filter.</summary>
internal sealed class ProducesFilters(IReadOnlyList<SourceIndex> projects)
{
    private const string Produces = Endpoints.Mvc + "ProducesAttribute";

    private readonly Scan<string[]?> global = new(() => ReadGlobal(projects));

    /// <summary>Its media types: none if there is no such filter, and null if they cannot be told.</summary>
    public string[]? MediaTypesFor(Candidate function)
    {
        var attributes = Annotations.Levels(function.Symbol).SelectMany(level => level.GetAttributes());
        if (attributes.FirstOrDefault(attribute => attribute.AttributeClass.IsOrInherits(Produces)) is not { } nearest)
        {
            return global.Value;
        }

        return nearest.AttributeClass.Is(Produces) ? [.. AttributeTexts.Positional(nearest)] : null;
    }

    private static string[]? ReadGlobal(IReadOnlyList<SourceIndex> projects)
    {
        var mentions = projects.SelectMany(project => project.Mentions("ProducesAttribute").Select(name => (name, project))).ToList();
        if (mentions is not [var (only, home)])
        {
            return mentions.Count == 0 ? [] : null;
        }

        if (only.Ancestors().First(node => node is not NameSyntax) is not ObjectCreationExpressionSyntax filter || !IsAddedForAll(filter))
        {
            return null;
        }

        var model = home.Model(only.SyntaxTree);
        var mediaTypes = filter.ArgumentList?.Arguments.Select(argument => Constants.Text(argument.Expression, model)).ToList();
        return mediaTypes is null || mediaTypes.Contains(null) ? null : [.. mediaTypes.OfType<string>()];
    }

    private static bool IsAddedForAll(ObjectCreationExpressionSyntax filter)
    {
        if (filter.Parent?.Parent?.Parent is not InvocationExpressionSyntax add || filter.Ancestors().OfType<IfStatementSyntax>().Any())
        {
            return false;
        }

        // A convention has the filters of one action or controller.
        var list = (add.Expression as MemberAccessExpressionSyntax)?.Expression as MemberAccessExpressionSyntax;
        return list?.Name.Identifier.ValueText == "Filters" && FunctionSyntax.Enclosing(filter) is LambdaExpressionSyntax;
    }
}
