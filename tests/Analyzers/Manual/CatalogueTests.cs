using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultGen.CodeFixes;

namespace ResultGen.Analyzers.Tests.Manual;

public sealed partial class CatalogueTests
{
    private const string FromMSBuild = "RG0026";

    private static IEnumerable<DiagnosticDescriptor> Descriptors =>
        Build
            .Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .Distinct()
            .OrderBy(descriptor => descriptor.Id, StringComparer.Ordinal);

    [Fact]
    public void The_manual_has_a_section_for_each_diagnostic_with_its_title_and_severity() =>
        Assert.Equal(Descriptors.Select(Describe), Section().Matches(ManualSection.Page).Select(Describe));

    [Fact]
    public void The_index_has_a_row_for_each_diagnostic_and_says_whether_it_has_a_fix()
    {
        var fixable = typeof(DeclareStatusFix)
            .Assembly.GetExportedTypes()
            .Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute), inherit: false))
            .SelectMany(type => ((CodeFixProvider)Activator.CreateInstance(type)).FixableDiagnosticIds)
            .ToHashSet();
        var rows = Row().Matches(ManualSection.Page).Where(row => row.Groups[1].Value != FromMSBuild);

        Assert.Equal(
            Descriptors.Select(descriptor => $"{Describe(descriptor)} {(fixable.Contains(descriptor.Id) ? "Yes" : "No")}"),
            rows.Select(Describe)
        );
    }

    private static string Describe(DiagnosticDescriptor descriptor) =>
        $"{descriptor.Id} {descriptor.Title.ToString(CultureInfo.InvariantCulture)} {descriptor.DefaultSeverity.ToString().Replace("Info", "Suggestion")}";

    private static string Describe(Match match) => string.Join(' ', match.Groups.Values.Skip(1)).Replace("`", "");

    [GeneratedRegex(@"^## (RG\d{4}): (.+?)\s+^(Error|Warning|Suggestion|Hidden)\b", RegexOptions.Multiline)]
    private static partial Regex Section();

    [GeneratedRegex(@"^\| \[(RG\d{4})\]\S+ \| (.+) \| (\w+) \| (\w+) \|$", RegexOptions.Multiline)]
    private static partial Regex Row();
}
