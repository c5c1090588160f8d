using System.Reflection;
using CsCheck;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Tests;

namespace ResultGen.Snapshots.Tests;

/// <summary>
/// The same attributes give the same cases on a union, which the generator merges, and on a check-only action, which a
/// host does.
/// </summary>
public sealed class MergeRuleTests
{
    private const string Requires = "[Returns(404), ReturnsHeader(404, \"Why\", Required = true)]";
    private const string Offers = "[Returns(404), ReturnsHeader(404, \"Why\")]";
    private const string Lacks = "[Returns(404)]";

    private static readonly Gen<string> Status = Gen.OneOfConst("200", "404", "404", "404", "409", "StatusRange.ClientError");
    private static readonly Gen<string> Description = Gen.OneOfConst("", "", ", Description = \"A\"", ", Description = \"B\"");

    private static readonly Gen<string> BodyAndName = Gen.OneOfConst(
        "",
        "",
        "",
        ", Name = \"NotFound\"",
        ", Name = \"Missing\"",
        ", FromPipeline = true",
        ", typeof(Item), Name = \"Item\"",
        ", typeof(Item), Name = \"Item\", ContentTypes = [\"text/csv\"]",
        ", typeof(Item), Name = \"Item\", ContentTypes = [\"text/xml\"]",
        ", typeof(int?), Name = \"Count\"",
        ", typeof(int), Name = \"Count\", Nullable = true"
    );

    private static readonly Gen<string> Header = Gen.Select(
        Gen.OneOfConst("\"Why\"", "\"why\", typeof(int)", "\"Trace\""),
        Gen.OneOfConst("", "", ", Required = true"),
        Description,
        string.Concat
    );

    // A header stands beside a case of its status, because one without a case is an error.
    private static readonly Gen<string> CaseWithHeaders = Gen.Select(
        Status,
        BodyAndName,
        Description,
        Header.Array[0, 1],
        (status, shape, description, headers) =>
            $"[Returns({status}{shape}{description})]" + string.Concat(headers.Select(header => $"[ReturnsHeader({status}, {header})]"))
    );

    private static readonly Gen<string> Inclusion = Gen.OneOfConst("[ReturnsCasesOf(typeof(First))]", "[ReturnsCasesOf(typeof(Second))]");
    private static readonly Gen<string> RangeHeader = Header.Select(header => $"[ReturnsHeader(StatusRange.Any, {header})]");
    private static readonly Gen<string> AnyAttribute = Gen.Frequency((4, CaseWithHeaders), (5, Inclusion), (1, RangeHeader));

    private static readonly Gen<Declarations> Programs = Gen.Select(
        Several(CaseWithHeaders, 1, 2),
        Several(CaseWithHeaders, 1, 2),
        Several(AnyAttribute, 1, 4),
        Several(AnyAttribute, 0, 2),
        Several(AnyAttribute, 0, 1),
        (first, second, method, controller, baseClass) => new Declarations(first, second, method, controller, baseClass)
    );

    [Fact]
    public async Task Any_valid_attributes_give_a_union_and_a_check_only_action_the_same_cases()
    {
        var programs = Programs.Take(200).Select((program, index) => program.ToSource($"Sample{index}")).ToArray();
        var build = new TestProject(programs).Build();
        var errors = (await build.DiagnosticsAsync()).Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        var invalidFiles = errors.Select(error => error.Location.SourceTree.FilePath).ToHashSet();
        var valid = Enumerable.Range(0, programs.Length).Where(index => !invalidFiles.Contains($"Source{index}.cs")).ToList();
        var assembly = build.Load();

        Assert.InRange(valid.Count, 80, programs.Length);
        Assert.All(valid, index =>
        {
            var (union, checkOnly) = CasesIn(assembly, $"Sample{index}");
            Assert.True(Describe(union) == Describe(checkOnly), $"{programs[index]}\n{Describe(union)}\n\n{Describe(checkOnly)}");
        });
    }

    [Theory]
    [InlineData(Requires, Lacks, false)]
    [InlineData(Lacks, Requires, false)]
    [InlineData(Requires, Offers, false)]
    [InlineData(Requires, Requires, true)]
    public async Task A_header_of_two_included_404s_is_required_only_if_both_require_it(string first, string second, bool isRequired)
    {
        var program = new Declarations(first, second, "[ReturnsCasesOf(typeof(First)), ReturnsCasesOf(typeof(Second))]", "", "");
        var build = await new TestProject(program.ToSource("Shop")).Build().CleanAsync();

        var (union, checkOnly) = CasesIn(build.Load(), "Shop");

        Assert.Equal(isRequired, Assert.Single(Assert.Single(union).Headers).Required);
        Assert.Equal(isRequired, Assert.Single(Assert.Single(checkOnly).Headers).Required);
    }

    private static Gen<string> Several(Gen<string> attribute, int least, int most) =>
        attribute.Array[least, most].Select(all => string.Concat(all));

    private static (ResponseCase[] Union, ResponseCase[] CheckOnly) CasesIn(Assembly assembly, string @namespace)
    {
        var controller = assembly.GetType(@namespace + ".Api");
        return (UnionCases.TryRead(controller.GetMethod("Union").ReturnType), AttributeCases.TryRead(controller.GetMethod("CheckOnly")));
    }

    private static string Describe(ResponseCase[] cases) => string.Join('\n', cases.Select(Describe));

    // For Nullable = true only the generator can make int? of int, since that needs new code.
    private static string Describe(ResponseCase declared)
    {
        var body = declared.BodyType is { } type ? Nullable.GetUnderlyingType(type) ?? type : null;
        var headers = declared.Headers.Select(header => (header.Name, header.ValueType, header.Required, header.Description));
        var settings = (declared.Nullable, declared.FromPipeline, declared.Description, string.Join(' ', declared.ContentTypes));
        return $"{declared.Name} {declared.Statuses} {body} {settings} {string.Join(' ', headers)}";
    }

    /// <summary>The attributes of two unions that can be included, and those of each level around an action.</summary>
    private sealed record Declarations(string First, string Second, string Method, string Controller, string BaseClass)
    {
        public string ToSource(string @namespace) =>
            $$"""
                namespace {{@namespace}};

                {{First}} public partial class First : IResultUnion;
                {{Second}} public partial class Second : IResultUnion;
                {{BaseClass}} public class ApiBase;

                {{Controller}} public class Api : ApiBase
                {
                    {{Method}} public UnionResult Union() => throw null!;
                    {{Method}} public IActionResult CheckOnly() => throw null!;
                }
                """;
    }
}
