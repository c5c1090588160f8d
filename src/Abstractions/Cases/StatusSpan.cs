using System.Globalization;

namespace ResultGen.Cases;

/// <summary>One status, or the statuses of a <see cref="StatusRange"/>; both ends are included.</summary>
internal readonly record struct StatusSpan(int First, int Last)
{
    public bool IsRange => First != Last;

    public static StatusSpan Of(int statusCode) => new(statusCode, statusCode);

    public static StatusSpan Of(StatusRange range) =>
        range switch
        {
            StatusRange.Success => new(200, 299),
            StatusRange.Redirection => new(300, 399),
            StatusRange.ClientError => new(400, 499),
            StatusRange.ServerError => new(500, 599),
            StatusRange.Error => new(400, 599),
            _ => new(200, 599),
        };

    /// <summary>RFC 9110 gives 204, 205 and 304 no content.</summary>
    public static bool AllowsBody(int statusCode) => statusCode is not (204 or 205 or 304);

    public bool Contains(int statusCode) => statusCode >= First && statusCode <= Last;

    public override string ToString() =>
        IsRange ? string.Format(CultureInfo.InvariantCulture, "{0} to {1}", First, Last) : First.ToString(CultureInfo.InvariantCulture);
}
