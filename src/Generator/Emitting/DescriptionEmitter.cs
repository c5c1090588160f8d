using ResultGen.Generator.Contracts;
using ResultGen.Generator.Model;

namespace ResultGen.Generator.Emitting;

/// <summary>Describes the cases twice: in a table for the host, and in attributes for compilations that use the union.</summary>
internal static class DescriptionEmitter
{
    public const string CaseType = "global::ResultGen.CompilerServices.ResponseCase";
    private const string HeaderType = "global::ResultGen.CompilerServices.ResponseHeader";

    /// <summary>The array that the case classes read.</summary>
    public static string Table(UnionModel union) => union.UserPart.HasStaticState ? "Declarations.Cases" : UnionMembers.DeclaredCases;

    public static void WriteTable(CodeWriter code, CoverageEmitter coverage, UnionModel union)
    {
        var field = $"private static readonly {CaseType}[] {UnionMembers.DeclaredCases} =";
        if (union.UserPart.HasStaticState)
        {
            code.Line($"{field} {Table(union)};");
            code.Gap();
            code.Line("// A class of its own, so that static initializers in the other parts of the union can call the factories.");
            coverage.MarkNestedClass();
            code.Open("private static class Declarations");
        }

        code.Open(union.UserPart.HasStaticState ? $"internal static readonly {CaseType}[] Cases =" : field);
        foreach (var @case in union.Cases)
        {
            var settings = Settings(@case, type => $"typeof({type.Name})").ToList();
            if (@case.Headers.Count > 0)
            {
                var headers = @case.Headers.Select(header =>
                    $"new {HeaderType}({CodeWriter.Literal(header.Name)}, typeof({header.Type.Name})){Initializer(Settings(header))}"
                );
                settings.Add($"Headers = {ArrayOf(headers)}");
            }

            var body = @case.Body is null ? "null" : $"typeof({@case.Body.Name})";
            code.Line($"new {CaseType}({CodeWriter.Literal(@case.Name)}, {Status(@case)}, {body}){Initializer(settings)},");
        }

        code.Close(";");
        if (union.UserPart.HasStaticState)
        {
            code.Close();
        }
    }

    /// <summary>Writes nothing where the case classes already tell all, because attributes are slow to compile.</summary>
    public static void WriteAttributes(CodeWriter code, UnionModel union)
    {
        if (union.Cases.All(IsToldByItsClass))
        {
            return;
        }

        foreach (var @case in union.Cases)
        {
            var name = @case.Name == @case.Statuses.DefaultName ? null : "Name = " + CodeWriter.Literal(@case.Name);
            code.Line(
                Attribute(
                    "Returns",
                    [Status(@case), @case.Body?.AttributeArgument, name, .. Settings(@case, type => type.AttributeArgument)]
                )
            );
            code.Lines(
                @case.Headers.Select(header =>
                    Attribute(
                        "ReturnsHeader",
                        [Status(@case), CodeWriter.Literal(header.Name), header.Type.AttributeArgument, .. Settings(header)]
                    )
                )
            );
        }
    }

    private static bool IsToldByItsClass(CaseModel @case) =>
        @case is { Headers.Count: 0, Body: not { IsHidden: true } }
        && @case.Name == @case.Statuses.DefaultName
        && !Settings(@case, type => type.Name).Any();

    private static string Attribute(string name, string?[] arguments) =>
        $"[global::ResultGen.{name}({string.Join(", ", arguments.OfType<string>())})]";

    private static string Status(CaseModel @case) => (@case.Statuses.IsRange ? "global::ResultGen." : "") + @case.Statuses;

    private static string ArrayOf(IEnumerable<string> items) => $"new[] {{ {string.Join(", ", items)} }}";

    private static string Initializer(IEnumerable<string> settings) =>
        string.Join(", ", settings) is { Length: > 0 } list ? $" {{ {list} }}" : "";

    private static IEnumerable<string> Settings(CaseModel @case, Func<TypeModel, string> typeOf) =>
        new[]
        {
            @case.Description is null ? null : "Description = " + CodeWriter.Literal(@case.Description),
            @case.ContentTypes.Count == 0 ? null : "ContentTypes = " + ArrayOf(@case.ContentTypes.Select(CodeWriter.Literal)),
            @case.Nullable ? "Nullable = true" : null,
            @case.FromPipeline ? "FromPipeline = true" : null,
            @case.Catches.Count == 0 ? null : "Catches = " + ArrayOf(@case.Catches.Select(typeOf)),
        }.OfType<string>();

    private static IEnumerable<string> Settings(HeaderModel header) =>
        new[]
        {
            header.Required ? "Required = true" : null,
            header.Description is null ? null : "Description = " + CodeWriter.Literal(header.Description),
        }.OfType<string>();
}
