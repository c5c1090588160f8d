namespace ResultGen.Generator.Emitting;

/// <summary>Names generated files.</summary>
internal static class HintName
{
    private const int LongestName = 120;

    /// <summary>
    /// The compiler drops all of a generator's output if two names differ only in case, so each carries a hash
    /// of the exact identity.
    /// </summary>
    public static string Of(string identity)
    {
        var hash = StableHash.Compute(identity);
        var readable = new string([
            .. identity
                .Skip(identity.Length - LongestName)
                .Where(character => character != '@')
                .Select(character => char.IsLetterOrDigit(character) || character == '.' ? character : '_'),
        ]);
        return FormattableString.Invariant($"{readable}.{hash:x8}.g.cs");
    }
}
