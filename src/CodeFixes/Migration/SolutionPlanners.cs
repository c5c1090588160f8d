using System.Runtime.CompilerServices;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Plans with what an analyzer cannot see: the settings and the callers in the projects around one.</summary>
/// <param name="Careful">Leaves alone what another project uses.</param>
/// <param name="Regardless">Converts it all the same.</param>
internal sealed record SolutionPlanners(Planner Careful, Planner Regardless)
{
    private static readonly ConditionalWeakTable<Project, SolutionPlanners> Known = new();

    public static async Task<SolutionPlanners> OfAsync(Project project, Compilation compilation, CancellationToken cancellation)
    {
        if (Known.TryGetValue(project, out var known))
        {
            return known;
        }

        async Task<List<SourceIndex>> IndexAsync(IEnumerable<ProjectId> ids) =>
            [
                .. (
                    await Task.WhenAll(
                            ids.Select(id => project.Solution.GetProject(id)!)
                                .Where(other => other.Language == LanguageNames.CSharp)
                                .OrderBy(other => other.Name, StringComparer.Ordinal)
                                .Select(other => other.GetCompilationAsync(cancellation))
                        )
                        .ConfigureAwait(false)
                ).Select(other => new SourceIndex(other!)),
            ];

        var graph = project.Solution.GetProjectDependencyGraph();
        var callers = await IndexAsync(graph.GetProjectsThatTransitivelyDependOnThisProject(project.Id)).ConfigureAwait(false);
        var libraries = await IndexAsync(graph.GetProjectsThatThisProjectTransitivelyDependsOn(project.Id)).ConfigureAwait(false);
        return Known.GetValue(project, _ =>
            new(new(compilation, [.. callers, .. libraries], callers), new(compilation, [.. callers, .. libraries], []))
        );
    }
}
