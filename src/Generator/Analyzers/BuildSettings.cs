using Microsoft.CodeAnalysis.Diagnostics;

namespace ResultGen.Generator.Analyzers;

/// <summary>The MSBuild properties that CompilerProperties.props shows to the compiler.</summary>
internal static class BuildSettings
{
    public static bool GeneratesRequestDelegates(AnalyzerOptions options) => Flag(options, "EnableRequestDelegateGenerator") is true;

    public static bool HasJsonReflection(AnalyzerOptions options)
    {
        var isTrimmed = Flag(options, "PublishAot") is true || Flag(options, "PublishTrimmed") is true;
        return Flag(options, "JsonSerializerIsReflectionEnabledByDefault") ?? !isTrimmed;
    }

    private static bool? Flag(AnalyzerOptions options, string name)
    {
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property." + name, out var text);
        return bool.TryParse(text, out var value) ? value : null;
    }
}
