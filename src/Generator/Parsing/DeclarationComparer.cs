namespace ResultGen.Generator.Parsing;

/// <summary>
/// Calls two compilations equal when no union can differ between them. Binding attributes is most of the generator's
/// work, and a syntax provider would repeat it for every action after each keystroke in any method body.
/// </summary>
internal sealed class DeclarationComparer : IEqualityComparer<Compilation>
{
    public static readonly DeclarationComparer Instance = new();

    public bool Equals(Compilation x, Compilation y) =>
        x.AssemblyName == y.AssemblyName
        && x.Options.Equals(y.Options)
        && x.ExternalReferences.SequenceEqual(y.ExternalReferences)
        && x.SyntaxTrees.Count() == y.SyntaxTrees.Count()
        && x.SyntaxTrees.Zip(y.SyntaxTrees, SourceOutline.DeclareTheSame).All(same => same);

    public int GetHashCode(Compilation obj) => obj.ExternalReferences.Length;
}
