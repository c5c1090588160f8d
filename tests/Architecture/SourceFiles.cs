using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace ResultGen.Architecture.Tests;

/// <summary>Reads from an assembly's symbols which files declare each type. A namespace would not tell.</summary>
internal static class SourceFiles
{
    // The compiler lists here the files of a type that no method body leads to, such as an interface or an enum.
    private static readonly Guid TypeDefinitionDocuments = new("932E74BC-DBA9-4478-8D46-0F32A7BAB3D3");

    /// <summary>The files of each outermost type, by its full name. They include those of its nested types.</summary>
    public static ILookup<string, string> ByType(string assemblyPath)
    {
        using var assembly = new PEReader(File.OpenRead(assemblyPath));
        assembly.TryOpenAssociatedPortablePdb(assemblyPath, OpenIfPresent, out var found, out _);
        using var provider = found ?? throw new InvalidOperationException($"{assemblyPath} has no symbols.");
        var metadata = assembly.GetMetadataReader();
        var symbols = provider.GetMetadataReader();

        var files = new HashSet<(string Type, string File)>();
        foreach (var handle in metadata.TypeDefinitions)
        {
            var type = metadata.GetTypeDefinition(handle);
            foreach (var document in DocumentsOfMethods(symbols, type).Concat(ListedDocuments(symbols, handle)))
            {
                files.Add((OutermostName(metadata, type), symbols.GetString(symbols.GetDocument(document).Name)));
            }
        }

        return files.ToLookup(entry => entry.Type, entry => entry.File);
    }

    private static FileStream? OpenIfPresent(string path) => File.Exists(path) ? File.OpenRead(path) : null;

    private static string OutermostName(MetadataReader metadata, TypeDefinition type)
    {
        while (type.IsNested)
        {
            type = metadata.GetTypeDefinition(type.GetDeclaringType());
        }

        return $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}".TrimStart('.');
    }

    private static IEnumerable<DocumentHandle> DocumentsOfMethods(MetadataReader symbols, TypeDefinition type) =>
        type.GetMethods()
            .SelectMany(method => symbols.GetMethodDebugInformation(method).GetSequencePoints())
            .Select(point => point.Document);

    private static List<DocumentHandle> ListedDocuments(MetadataReader symbols, TypeDefinitionHandle type)
    {
        var documents = new List<DocumentHandle>();
        var entries = symbols.GetCustomDebugInformation(type).Select(symbols.GetCustomDebugInformation);
        foreach (var entry in entries.Where(entry => symbols.GetGuid(entry.Kind) == TypeDefinitionDocuments))
        {
            var rows = symbols.GetBlobReader(entry.Value);
            while (rows.RemainingBytes > 0)
            {
                documents.Add(MetadataTokens.DocumentHandle(rows.ReadCompressedInteger()));
            }
        }

        return documents;
    }
}
