using Microsoft.CodeAnalysis.Diagnostics;

namespace ResultGen.CompilerHarness;

/// <summary>Hands MSBuild properties to analyzers, as the compiler does.</summary>
internal sealed class BuildProperties(string[] properties) : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new Values(properties);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

    private sealed class Values(string[] properties) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            value = properties.Select(property => property.Split('=')).FirstOrDefault(pair => "build_property." + pair[0] == key)?[1];
            return value is not null;
        }
    }
}
