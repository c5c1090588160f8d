namespace ResultGen.CodeFixes.Editing;

/// <summary>Finds the projects that a change to one may reach.</summary>
internal static class ProjectsAround
{
    /// <summary>Those that reference it, under any of its target frameworks.</summary>
    public static IEnumerable<ProjectId> Callers(Project project)
    {
        bool IsSameFile(Project other) => other == project || (project.FilePath is not null && other.FilePath == project.FilePath);

        var graph = project.Solution.GetProjectDependencyGraph();
        return project
            .Solution.Projects.Where(IsSameFile)
            .SelectMany(target => graph.GetProjectsThatTransitivelyDependOnThisProject(target.Id))
            .Distinct();
    }
}
