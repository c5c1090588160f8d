namespace ResultGen.Architecture.Tests;

public class LayerTests
{
    /// <summary>
    /// The folders of each project under src, lowest layer first. A type may use only its own folder and those before it,
    /// so no two folders can depend on each other. "." is the project's root, and a subfolder is a folder of its own.
    /// Linked source that names the project's own types may join one of its folders, as in "Configuration + ../HostShared".
    /// </summary>
    private static readonly Dictionary<string, string[]> FoldersByProject = new()
    {
        ["Abstractions"] = [".", "Headers", "Negotiation", "Relaying", "Cases", "Offering", "Conditions", "Errors", "Unions", "Attributes"],
        ["Generator"] =
        [
            "../Abstractions",
            "../Abstractions/Headers",
            "../Abstractions/Cases",
            "Language",
            "Declarations",
            "Diagnostics",
            "Parsing",
            "Model",
            "Emitting",
            "Responses",
            "Analyzers",
            ".",
        ],
        ["Migration"] = ["Discovery", "Rewriting", "UnitTests", "Planning", "."],
        ["CodeFixes"] = ["Editing", "Migration", "."],
        ["AspNetCore"] =
        [
            "Logging",
            "Options + ../HostShared",
            "Formats",
            "Problems",
            "Writers",
            "Plans",
            "Errors",
            "ResponseList",
            "Sending",
            "Mvc",
            "Unions",
            "Setup",
        ],
        ["Client"] = ["Responses", "Problems", "Failures", "Bodies", "Cases", "."],
        ["OpenApi"] = ["../OpenApiWriter", "."],
        ["Swashbuckle"] = ["../OpenApiWriter", "."],
        ["WebApi"] =
        [
            ".",
            "Configuration + ../HostShared",
            "Messages",
            "Formats",
            "Writers",
            "Plans",
            "Errors",
            "ResponseList",
            "Pipeline",
            "Unions",
            "Setup",
        ],
    };

    public static TheoryData<string> Projects => [.. FoldersByProject.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Each_folder_of_a_project_uses_only_the_folders_below_it(string project)
    {
        var root = Path.Combine(Repository.Root, "src", project);
        var layers = new Layers(root, FoldersByProject[project]);
        var assemblies = AssembliesOf(root);

        var faults = assemblies.SelectMany(layers.FindFaults).Distinct().ToList();

        Assert.NotEmpty(assemblies);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <summary>One for each target framework, since each may compile other code.</summary>
    private static string[] AssembliesOf(string root)
    {
        var name = Path.GetFileNameWithoutExtension(Directory.GetFiles(root, "*.csproj").Single());
        var frameworks = Directory.GetDirectories(Path.Combine(root, "bin", Repository.Configuration));
        return [.. frameworks.Select(framework => Path.Combine(framework, name + ".dll"))];
    }
}
