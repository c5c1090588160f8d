using System.Globalization;
using System.Text.RegularExpressions;

namespace ResultGen.Analyzers.Tests.Diagnostics;

public sealed partial class CatalogueTests
{
    [Fact]
    public void The_manual_has_a_section_for_each_diagnostic_with_its_title_and_severity()
    {
        using var page = new StreamReader(typeof(CatalogueTests).Assembly.GetManifestResourceStream("diagnostics.md"));
        var documented = Section()
            .Matches(page.ReadToEnd())
            .Select(section => $"{section.Groups[1]} {section.Groups[2].Value.Replace("`", "")} {section.Groups[3]}");

        var reported = Build
            .Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .Distinct()
            .OrderBy(descriptor => descriptor.Id, StringComparer.Ordinal)
            .Select(descriptor =>
                $"{descriptor.Id} {descriptor.Title.ToString(CultureInfo.InvariantCulture)} {descriptor.DefaultSeverity.ToString().Replace("Info", "Suggestion")}"
            );

        Assert.Equal(reported, documented);
    }

    [GeneratedRegex(@"^## (RG\d{4}): (.+?)\s+^(Error|Warning|Suggestion|Hidden)\b", RegexOptions.Multiline)]
    private static partial Regex Section();
}
