using System.Globalization;

namespace ResultGen.Generator.Contracts;

/// <summary>One status, or the statuses of a member of <c>StatusRange</c>; both ends are included.</summary>
internal sealed record Statuses(int First, int Last, string? RangeName)
{
    /// <summary>The members of <c>StatusRange</c>, in the order of their values.</summary>
    public static readonly ImmutableArray<Statuses> Ranges = ImmutableArray.Create<Statuses>(
        new(200, 299, "Success"),
        new(300, 399, "Redirection"),
        new(400, 499, "ClientError"),
        new(500, 599, "ServerError"),
        new(400, 599, "Error"),
        new(200, 599, "Any")
    );

    public bool IsRange => RangeName is not null;

    public bool IsValid => First >= 200 && Last <= 599;

    public bool IsSuccess => Last <= 299;

    public bool AllowsBody => First is not (204 or 205 or 304);

    public string DefaultName => RangeName ?? StatusNames.Of(First);

    public static Statuses Of(int status) => new(status, status, null);

    public bool Contains(int status) => status >= First && status <= Last;

    public bool Contains(Statuses other) => other.First >= First && other.Last <= Last;

    /// <summary>The argument that a user writes for it: <c>404</c> or <c>StatusRange.Error</c>.</summary>
    public override string ToString() => IsRange ? "StatusRange." + RangeName : First.ToString(CultureInfo.InvariantCulture);
}
