using System.Text.RegularExpressions;

namespace ResultGen.Analyzers.Tests.Manual;

/// <summary>The section of docs/diagnostics.md about one diagnostic. Its first C# block causes the diagnostic, and the others are cures.</summary>
internal sealed partial record ManualSection(string Id, string Text)
{
    public static readonly string Page = ReadPage();

    /// <summary>What a comment such as <c>&lt;!-- project: PublishAot=true --&gt;</c> says about the examples' project.</summary>
    public string Project => ProjectComment().Match(Text).Groups[1].Value;

    public List<string> Examples => [.. Example().Matches(Text).Select(block => block.Groups[1].Value)];

    public static ManualSection For(string id) =>
        new(id, Assert.Single(Page.Split("\n## "), section => section.StartsWith(id + ":", StringComparison.Ordinal)));

    private static string ReadPage()
    {
        using var reader = new StreamReader(typeof(ManualSection).Assembly.GetManifestResourceStream("diagnostics.md"));
        return reader.ReadToEnd();
    }

    [GeneratedRegex("<!-- project: (.+) -->")]
    private static partial Regex ProjectComment();

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();
}
