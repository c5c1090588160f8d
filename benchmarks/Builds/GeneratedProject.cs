namespace ResultGen.Benchmarks.Builds;

internal static class GeneratedProject
{
    /// <summary>Writes a web project into a new folder and builds it.</summary>
    /// <returns>The folder.</returns>
    public static async Task<string> Create(
        DirectoryInfo parent,
        string name,
        bool usesResultGen,
        IEnumerable<string> sources,
        string outputType = "Library"
    )
    {
        var folder = parent.CreateSubdirectory(name).FullName;
        foreach (var (index, source) in sources.Index())
        {
            await File.WriteAllTextAsync(Path.Combine(folder, $"Items{index}.cs"), source);
        }

        var import = usesResultGen ? $"""<Import Project="{Path.Combine(Repository.Root, "src", "ResultGen.props")}" />""" : "";
        await File.WriteAllTextAsync(
            Path.Combine(folder, name + ".csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk.Web">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <OutputType>{outputType}</OutputType>
                <Nullable>enable</Nullable>
              </PropertyGroup>
              {import}
            </Project>
            """
        );
        await Shell.Run("dotnet", "build", folder, "-c", "Release", "-warnaserror");
        return folder;
    }
}
