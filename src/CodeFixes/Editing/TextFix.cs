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
        foreach (var diagnostic in context.Diagnostics)
        {
            var edits = new EditBatch();
            if (
                await PlanAsync(context.Document, diagnostic, edits, isFixAll: false, context.CancellationToken).ConfigureAwait(false) is
                { } title
            )
            {
                var solution = context.Document.Project.Solution;
                context.RegisterCodeFix(
                    CodeAction.Create(title, cancellation => edits.ApplyAsync(solution, cancellation), GetType().Name),
                    diagnostic
                );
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
        var node = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        return await PlanAsync(new(diagnostic, node, model, document.Project, isFixAll, cancellation), edits).ConfigureAwait(false);
    }

    private sealed class AllAtOnce(TextFix fix) : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
        {
            var edits = new EditBatch();
            foreach (var project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
            {
                var diagnostics = await (
                    context is { Scope: FixAllScope.Document, Document: { } only }
                        ? context.GetDocumentDiagnosticsAsync(only)
                        : context.GetAllDiagnosticsAsync(project)
                ).ConfigureAwait(false);

                // Analyzers report in any order, and the result must not depend on it.
                foreach (
                    var diagnostic in diagnostics
                        .OrderBy(item => item.Location.SourceTree?.FilePath, StringComparer.Ordinal)
                        .ThenBy(item => item.Location.SourceSpan.Start)
                )
                {
                    await fix.PlanAsync(
                            project.GetDocument(diagnostic.Location.SourceTree),
                            diagnostic,
                            edits,
                            isFixAll: true,
                            context.CancellationToken
                        )
                        .ConfigureAwait(false);
                }
            }

            return CodeAction.Create(
                "Fix all",
                cancellation => edits.ApplyAsync(context.Solution, cancellation),
                context.CodeActionEquivalenceKey
            );
        }
    }
}

/// <summary>A diagnostic, and the node that it points at.</summary>
internal sealed record FixSite(
    Diagnostic Diagnostic,
    SyntaxNode Node,
    SemanticModel Model,
    Project Project,
    bool IsFixAll,
    CancellationToken Cancellation
);
