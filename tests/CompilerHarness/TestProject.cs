using Microsoft.AspNetCore.Http;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ResultGen.Generator;

namespace ResultGen.CompilerHarness;

/// <summary>A user's project in memory, as strict as one can be: nullable on, doc comments checked, every warning wave.</summary>
internal sealed record TestProject(params string[] Sources)
{
    private const string Models = """
        /// <summary>A body.</summary>
        public class Item { }

        /// <summary>Another body.</summary>
        public class Error { }

        /// <summary>A generic body.</summary>
        public class Envelope<T> { }
        """;

    private const string CommonUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Net;
        global using System.Net.Http;
        global using System.Threading.Tasks;
        global using ResultGen;
        """;

    private const string AspNetCoreUsings = """
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.AspNetCore.Http;
        global using Microsoft.AspNetCore.Mvc;
        """;

    private static readonly MetadataReference[] Core = [.. Beside(typeof(object)), Reference(typeof(ReturnsAttribute))];
    private static readonly MetadataReference[] AspNetCore = [.. Beside(typeof(IResult)), Reference(typeof(IResultUnion))];

    public string Name { get; init; } = "App";

    /// <summary>By default the newest that the compiler under test has, as in a new project.</summary>
    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public bool UsesAspNetCore { get; init; } = true;

    /// <summary>Whether the project gets global using directives and the types Item, Error and Envelope.</summary>
    public bool HasPrelude { get; init; } = true;

    public MetadataReference[] ExtraReferences { get; init; } = [];

    public ISourceGenerator[] OtherGenerators { get; init; } = [];

    /// <summary>MSBuild properties, as in <c>PublishAot=true</c>.</summary>
    public string[] Properties { get; init; } = [];

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    public AnalyzerConfigOptionsProvider BuildProperties => new BuildProperties(Properties);

    public IEnumerable<MetadataReference> References => [.. Core, .. UsesAspNetCore ? AspNetCore : [], .. ExtraReferences];

    public IEnumerable<(string Path, string Text)> Files =>
        Sources
            .Select((text, index) => ($"Source{index}.cs", text))
            .Concat(HasPrelude ? [("Prelude.cs", CommonUsings + (UsesAspNetCore ? AspNetCoreUsings : "") + "\n" + Models)] : []);

    public CSharpCompilationOptions Options =>
        new(
            Sources.Any(source =>
                CSharpSyntaxTree.ParseText(source).GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement))
            )
                ? OutputKind.ConsoleApplication
                : OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: Language >= LanguageVersion.CSharp8 ? NullableContextOptions.Enable : NullableContextOptions.Disable,
            warningLevel: 9999,
            allowUnsafe: true,
            // The SDK turns this one off in every project: a net8.0 library running on a later framework.
            specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)]
        );

    public Build Build() => Build(Files.Select(file => CSharpSyntaxTree.ParseText(SourceText.From(file.Text), ParseOptions, file.Path)));

    public Build Build(IEnumerable<SyntaxTree> trees)
    {
        var driver = CSharpGeneratorDriver.Create(
            [new UnionGenerator().AsSourceGenerator(), .. OtherGenerators],
            parseOptions: ParseOptions,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );
        return new(this, CSharpCompilation.Create(Name, trees, References, Options), driver);
    }

    private static PortableExecutableReference Reference(Type type) => MetadataReference.CreateFromFile(type.Assembly.Location);

    // The assemblies of one shared framework, without the native libraries that lie beside them on Windows.
    private static IEnumerable<MetadataReference> Beside(Type type) =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(type.Assembly.Location))
            .Select(path => MetadataReference.CreateFromFile(path));
}
