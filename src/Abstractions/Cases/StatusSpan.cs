using System.Globalization;

namespace ResultGen.Cases;

/// <summary>One status, or the statuses of a <c>StatusRange</c>; both ends are included. The generator compiles this part too.</summary>
internal readonly partial record struct StatusSpan(int First, int Last)
{
    public bool IsRange => First != Last;

    public static StatusSpan Of(int statusCode) => new(statusCode, statusCode);

    /// <summary>RFC 9110 gives 204, 205 and 304 no content.</summary>
    public static bool AllowsBody(int statusCode) => statusCode is not (204 or 205 or 304);

    public bool Contains(int statusCode) => statusCode >= First && statusCode <= Last;

    public bool Contains(StatusSpan other) => other.First >= First && other.Last <= Last;

    public override string ToString() =>
        IsRange ? string.Format(CultureInfo.InvariantCulture, "{0} to {1}", First, Last) : First.ToString(CultureInfo.InvariantCulture);
}
