namespace ResultGen.Headers;

/// <summary>Resolves the <c>~/</c> at the start of a link against the app's path base.</summary>
internal static class AppRelativeLinks
{
    /// <summary>Whether the header's text starts with such a link.</summary>
    public static bool IsIn(string name, string value)
    {
        if (value.StartsWith("~/", StringComparison.Ordinal))
        {
            return HeaderName.HoldsUri(name) && StaysOnHost(value, 2);
        }

        return value.StartsWith("<~/", StringComparison.Ordinal) && HeaderName.Same(name, HeaderName.Link) && StaysOnHost(value, 3);
    }

    /// <param name="value">Text for which <see cref="IsIn"/> is true.</param>
    /// <param name="pathBase">The app's path base, percent-encoded.</param>
    public static string Resolve(string value, string pathBase)
    {
        var tilde = value[0] == '~' ? 0 : 1;
        return value.Remove(tilde, 1).Insert(tilde, pathBase.TrimEnd('/'));
    }

    // With no path base, ~//example.com would become a link to that host.
    private static bool StaysOnHost(string value, int afterSlash) => value.Length == afterSlash || value[afterSlash] is not ('/' or '\\');
}
