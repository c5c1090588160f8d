namespace ResultGen.Generator.Emitting;

/// <summary>Names generated files.</summary>
internal static class HintName
{
    private const int LongestName = 120;

    /// <summary>
    /// The compiler drops all of a generator's output if two names differ only in case, so each carries a hash of the
    /// exact identity.
    /// </summary>
    public static string For(string identity)
    {
        var tail = identity.Skip(identity.Length - LongestName);
        var readable = new string([.. tail.Where(character => character != '@').Select(SafeInFileName)]);
        return FormattableString.Invariant($"{readable}.{StableHash.Compute(identity):x8}.g.cs");
    }

    private static char SafeInFileName(char character) => char.IsLetterOrDigit(character) || character == '.' ? character : '_';
}
