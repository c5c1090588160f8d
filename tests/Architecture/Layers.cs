using NetArchTest.Rules;

namespace ResultGen.Architecture.Tests;

/// <summary>
/// Holds an assembly to an order of its source folders. It reads compiled code, so it cannot see the use of a constant
/// or of <c>nameof</c>, which the compiler replaces with the value. NetArchTest also overlooks the type of a catch clause.
/// </summary>
internal sealed class Layers
{
    private const string Linked = " + ../";

    private readonly Dictionary<string, int> levelByFolder = [];
    private readonly string root;

    /// <param name="root">The project's folder.</param>
    /// <param name="folders">Its folders, lowest layer first.</param>
    public Layers(string root, string[] folders)
    {
        this.root = root;
        foreach (var (level, entry) in folders.Index())
        {
            var parts = entry.Split(Linked);
            levelByFolder.Add(parts[0], level);
            foreach (var linked in parts[1..])
            {
                levelByFolder.Add("../" + linked, level);
            }
        }
    }

    public List<string> FindFaults(string assemblyPath)
    {
        var faults = new List<string>();
        var folderByType = new Dictionary<string, string>();
        foreach (var files in SourceFiles.ByType(assemblyPath))
        {
            var folders = files.Select(FolderOf).Where(folder => !IsGenerated(folder)).Distinct().ToList();
            if (FindPlacingFault(files.Key, folders) is { } fault)
            {
                faults.Add(fault);
            }
            else if (folders.Count > 0)
            {
                folderByType.Add(files.Key, folders[0]);
            }
        }

        if (folderByType.Count == 0)
        {
            faults.Add($"No type of {assemblyPath} is in a listed folder.");
        }

        faults.AddRange(FindUpwardUses(assemblyPath, folderByType));
        return faults;
    }

    private static bool IsGenerated(string folder) => folder.Split('/')[0] == "obj";

    private static string OutermostName(IType type) => type.FullName.Split('/', '+')[0];

    private string FolderOf(string file) => Path.GetRelativePath(root, Path.GetDirectoryName(file)!).Replace('\\', '/');

    private string? FindPlacingFault(string type, List<string> folders)
    {
        if (folders.Find(folder => !levelByFolder.ContainsKey(folder)) is { } unlisted)
        {
            return $"{type} is in {unlisted}, which is not listed as a layer.";
        }

        if (folders.DistinctBy(folder => levelByFolder[folder]).Count() > 1)
        {
            return $"{type} has parts in {string.Join(" and ", folders.Order())}, which makes them depend on each other.";
        }

        return null;
    }

    private IEnumerable<string> FindUpwardUses(string assemblyPath, Dictionary<string, string> folderByType)
    {
        var types = Types.FromFile(assemblyPath);
        foreach (var (used, usedFolder) in folderByType)
        {
            var users = types.That().HaveDependencyOnAny(used).GetTypes().Select(OutermostName);
            foreach (var user in users.Distinct().Where(folderByType.ContainsKey))
            {
                var userFolder = folderByType[user];
                if (levelByFolder[userFolder] < levelByFolder[usedFolder])
                {
                    yield return $"{user} in {userFolder} uses {used} in {usedFolder}, which is a higher layer.";
                }
            }
        }
    }
}
