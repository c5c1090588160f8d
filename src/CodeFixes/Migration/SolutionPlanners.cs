using System.Runtime.CompilerServices;
using ResultGen.CodeFixes.Editing;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Plans with what an analyzer cannot see: the settings and the callers in the projects around one.</summary>
/// <param name="Careful">Leaves alone what another project uses.</param>
/// <param name="Regardless">Converts it all the same.</param>
internal sealed record SolutionPlanners(Planner Careful, Planner Regardless)
{
    private static readonly ConditionalWeakTable<Project, SolutionPlanners> Known = new();

    public static async Task<SolutionPlanners> ForAsync(FixSite site)
    {
        var project = site.Project;
        if (Known.TryGetValue(project, out var known))
        {
            return known;
        }

        var graph = project.Solution.GetProjectDependencyGraph();
        var callers = await IndexAsync(graph.GetProjectsThatTransitivelyDependOnThisProject(project.Id), site).ConfigureAwait(false);
        var libraries = await IndexAsync(graph.GetProjectsThatThisProjectTransitivelyDependsOn(project.Id), site).ConfigureAwait(false);
        List<SourceIndex> related = [.. callers, .. libraries];
        var careful = new Planner(site.Compilation, related, callers);
        var regardless = new Planner(site.Compilation, related, callers: []);
        return Known.GetValue(project, _ => new(careful, regardless));
    }

    private static async Task<List<SourceIndex>> IndexAsync(IEnumerable<ProjectId> ids, FixSite site)
    {
        var projects = ids.Select(id => site.Project.Solution.GetProject(id)!)
            .Where(other => other.Language == LanguageNames.CSharp)
            .OrderBy(other => other.Name, StringComparer.Ordinal);
        var compilations = await Task.WhenAll(projects.Select(other => other.GetCompilationAsync(site.Cancellation))).ConfigureAwait(false);
        return [.. compilations.Select(compilation => new SourceIndex(compilation!))];
    }
}
