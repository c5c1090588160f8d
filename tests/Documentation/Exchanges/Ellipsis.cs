using System.Text.RegularExpressions;

namespace ResultGen.Documentation.Tests.Exchanges;

/// <summary>The three dots with which a page leaves something out.</summary>
internal static class Ellipsis
{
    public const string Mark = "...";

    public static bool MatchesText(string shown, string actual)
    {
        var pattern = string.Join(".*", shown.Split(Mark).Select(Regex.Escape));
        return Regex.IsMatch(actual, $@"\A{pattern}\z", RegexOptions.Singleline);
    }

    /// <summary>Compares two lists in order, where a gap in the shown one stands for any number of items.</summary>
    public static bool MatchesItems<T>(ReadOnlySpan<T> shown, ReadOnlySpan<T> actual, Func<T, bool> isGap, Func<T, T, bool> matches)
    {
        if (shown.IsEmpty)
        {
            return actual.IsEmpty;
        }

        if (!isGap(shown[0]))
        {
            return !actual.IsEmpty && matches(shown[0], actual[0]) && MatchesItems(shown[1..], actual[1..], isGap, matches);
        }

        for (var skipped = 0; skipped <= actual.Length; skipped++)
        {
            if (MatchesItems(shown[1..], actual[skipped..], isGap, matches))
            {
                return true;
            }
        }

        return false;
    }
}
