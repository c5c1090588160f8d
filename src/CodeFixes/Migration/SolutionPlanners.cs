using System.Runtime.CompilerServices;
using ResultGen.CodeFixes.Editing;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Plans with what an analyzer cannot see: the settings and the callers in the projects around one.</summary>
/// <param name="Careful">Rewrites the tests in other projects, and leaves alone what they use in any other way.</param>
/// <param name="Regardless">Converts it all the same, and changes no other project.</param>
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
        var callers = await IndexAsync(ProjectsAround.Callers(project), site).ConfigureAwait(false);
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
