using System.Globalization;
using ResultGen.Cases;

namespace ResultGen.Generator.Declarations;

/// <summary>The first argument of an attribute: one status, or a member of <c>StatusRange</c>.</summary>
internal sealed record Statuses(StatusSpan Span)
{
    private const int Lowest = 200;
    private const int Highest = 599;

    /// <summary>The members of <c>StatusRange</c>, in the order of their values.</summary>
    public static readonly ImmutableArray<Statuses> Ranges = StatusNames
        .Ranges.Select(range => new Statuses(range.Statuses))
        .ToImmutableArray();

    private static readonly Dictionary<string, Statuses> ByDefaultName = Enumerable
        .Range(Lowest, Highest - Lowest + 1)
        .Select(Only)
        .Concat(Ranges)
        .ToDictionary(statuses => statuses.DefaultName);

    public int First => Span.First;

    public int Last => Span.Last;

    public bool IsRange => Span.IsRange;

    public bool IsValid => First >= Lowest && Last <= Highest;

    public bool IsSuccess => Last <= 299;

    public bool AllowsBody => StatusSpan.AllowsBody(First);

    public string DefaultName => StatusNames.DefaultName(Span);

    public static Statuses Only(int status) => new(StatusSpan.Of(status));

    /// <summary>The member of <c>StatusRange</c> with this name.</summary>
    public static Statuses Range(string name) => Ranges.Single(range => range.DefaultName == name);

    /// <summary>The status or range that a case's name stands for, if there is one. Any status may go by its number.</summary>
    public static Statuses? Named(string name)
    {
        if (!name.StartsWith(StatusNames.NumberPrefix, StringComparison.Ordinal))
        {
            return ByDefaultName.TryGetValue(name, out var named) ? named : null;
        }

        var digits = name.Substring(StatusNames.NumberPrefix.Length);
        if (!int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var status))
        {
            return null;
        }

        var numbered = Only(status);
        return numbered.IsValid ? numbered : null;
    }

    public bool Contains(int status) => Span.Contains(status);

    public bool Contains(Statuses other) => Span.Contains(other.Span);

    /// <summary>The argument in code, where <paramref name="qualifier"/> stands before a name of ResultGen's namespace.</summary>
    public string ToArgument(string qualifier) => IsRange ? $"{qualifier}StatusRange.{DefaultName}" : Span.ToString();

    /// <summary>The argument that a user writes for it: <c>404</c> or <c>StatusRange.Error</c>.</summary>
    public override string ToString() => ToArgument("");
}
