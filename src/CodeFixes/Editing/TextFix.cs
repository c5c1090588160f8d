using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ResultGen.CodeFixes.Editing;

/// <summary>
/// A fix that edits text, so that every comment and space outside the edit stays. One fix and Fix All take the same
/// path, and the edits of a batch see each other's claims, which the stock batch fixer cannot offer.
/// </summary>
public abstract class TextFix : CodeFixProvider
{
    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => new AllAtOnce(this);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        var readable = await LegacyText.RecoverAsync(project.Solution, [project], context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var edits = new EditBatch();
            var document = readable.GetDocument(context.Document.Id);
            var title = await PlanAsync(document, diagnostic, edits, isFixAll: false, context.CancellationToken).ConfigureAwait(false);
            if (title is not null)
            {
                var action = CodeAction.Create(
                    title,
                    cancellation => edits.ApplyAsync(project.Solution, readable, cancellation),
                    GetType().Name
                );
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>Adds the edits for one diagnostic and gives the action's title, or null if there is no safe fix.</summary>
    private protected virtual string? Plan(FixSite site, EditBatch edits) => null;

    /// <summary>Takes the place of <see cref="Plan"/> in a fix that has to wait for other projects.</summary>
    private protected virtual Task<string?> PlanAsync(FixSite site, EditBatch edits) => Task.FromResult(Plan(site, edits));

    private async Task<string?> PlanAsync(
        Document? document,
        Diagnostic diagnostic,
        EditBatch edits,
        bool isFixAll,
        CancellationToken cancellation
    )
    {
        if (document is null || await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return null;
        }

        var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        var node = root.FindNode(LegacyText.SpanOf(diagnostic.Location, model.SyntaxTree), getInnermostNodeForTie: true);
        return await PlanAsync(new(diagnostic, node, model, document.Project, isFixAll, cancellation), edits).ConfigureAwait(false);
    }

    private sealed class AllAtOnce(TextFix fix) : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
        {
            var edits = new EditBatch();
            List<Project> projects = context.Scope == FixAllScope.Solution ? [.. context.Solution.Projects] : [context.Project];
            var readable = await LegacyText.RecoverAsync(context.Solution, projects, context.CancellationToken).ConfigureAwait(false);
            foreach (var project in projects)
            {
                var diagnostics = await DiagnosticsAsync(context, project).ConfigureAwait(false);
                foreach (var diagnostic in InSourceOrder(diagnostics))
                {
                    var document = readable.GetDocument(project.GetDocumentId(diagnostic.Location.SourceTree));
                    await fix.PlanAsync(document, diagnostic, edits, isFixAll: true, context.CancellationToken).ConfigureAwait(false);
                }
            }

            return CodeAction.Create(
                "Fix all",
                cancellation => edits.ApplyAsync(context.Solution, readable, cancellation),
                context.CodeActionEquivalenceKey
            );
        }

        private static Task<ImmutableArray<Diagnostic>> DiagnosticsAsync(FixAllContext context, Project project) =>
            context is { Scope: FixAllScope.Document, Document: { } only }
                ? context.GetDocumentDiagnosticsAsync(only)
                : context.GetAllDiagnosticsAsync(project);

        // Analyzers report in any order, and the result must not depend on it.
        private static IEnumerable<Diagnostic> InSourceOrder(ImmutableArray<Diagnostic> diagnostics) =>
            diagnostics
                .OrderBy(item => item.Location.SourceTree?.FilePath, StringComparer.Ordinal)
                .ThenBy(item => item.Location.SourceSpan.Start);
    }
}
