using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultGen.Generator.Language;

/// <summary>Makes C# names from declared ones, the same way in every culture.</summary>
internal static class Identifiers
{
    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary><c>X-Request-Id</c> becomes <c>RequestId</c>.</summary>
    public static string FromHeader(string header) =>
        Pascal(header.StartsWith("X-", StringComparison.OrdinalIgnoreCase) ? header.Substring(2) : header);

    /// <summary>Keeps letters and digits, and starts each run of them with a capital.</summary>
    public static string Pascal(string text)
    {
        var name = new StringBuilder(text.Length);
        var startsWord = true;
        foreach (var character in text)
        {
            if (char.IsLetterOrDigit(character))
            {
                name.Append(startsWord ? char.ToUpperInvariant(character) : character);
            }

            startsWord = !char.IsLetterOrDigit(character);
        }

        return name.ToString();
    }

    /// <summary><c>NotFound</c> becomes <c>notFound</c>, and <c>WWWAuthenticate</c> becomes <c>wwwAuthenticate</c>.</summary>
    public static string Camel(string name)
    {
        var capitals = name.TakeWhile(char.IsUpper).Count();
        var lastCapitalStartsWord = capitals > 1 && char.IsLower(name.ElementAtOrDefault(capitals));
        var lowered = lastCapitalStartsWord ? capitals - 1 : capitals;
        return name.Substring(0, lowered).ToLowerInvariant() + name.Substring(lowered);
    }

    public static string WithoutSuffix(string name, string suffix) =>
        name.EndsWith(suffix, StringComparison.Ordinal) ? name.Substring(0, name.Length - suffix.Length) : name;

    /// <summary>The name itself, or the name with the lowest number from 2 that makes it free.</summary>
    public static string Free(string name, Func<string, bool> isTaken)
    {
        var candidate = name;
        for (var number = 2; isTaken(candidate); number++)
        {
            candidate = FormattableString.Invariant($"{name}{number}");
        }

        return candidate;
    }
}
