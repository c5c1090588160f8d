using ResultGen.Generator.Contracts;
using ResultGen.Generator.Model;

namespace ResultGen.Generator.Emitting;

/// <summary>Writes the factories and the class of one case.</summary>
internal sealed class CaseEmitter(CodeWriter code, CoverageEmitter coverage, UnionModel union, CaseModel model)
{
    public CaseModel Model => model;

    private string BodyType =>
        model.Body!.Name + (model.Nullable && union.HasAnnotations && !model.Body.Name.EndsWith("?", StringComparison.Ordinal) ? "?" : "");

    private string? StatusParameter => model.TakesStatus ? "int statusCode" : null;

    private string? BodyParameter => model.Body is null ? null : BodyType + " body";

    private string Subject =>
        model.Statuses.IsRange
            ? FormattableString.Invariant($"a status from {model.Statuses.First} to {model.Statuses.Last}")
            : model.Statuses.ToString();

    private IEnumerable<HeaderModel> RequiredHeaders => model.Headers.Where(header => header.Required);

    public void WriteFactories()
    {
        WriteFactory($"Answers {Subject}.", BodyParameter, "body");
        if (model.MakesProblem)
        {
            var problem = $"new {model.Body!.Name} {{ Status = {(model.TakesStatus ? "statusCode" : model.Statuses)}";
            WriteFactory($"Answers {Subject} with the standard problem.", null, problem + " }");
            WriteFactory($"Answers {Subject} with a problem that has this detail.", "string detail", problem + ", Detail = detail }");
        }

        if (model.ConvertsFromBody)
        {
            code.Summary($"Answers {Subject} with this body.");
            coverage.MarkMethod();
            code.Line($"public static implicit operator {union.Type}({BodyParameter}) => {New(null, "body")};");
        }
    }

    public void WriteClass()
    {
        var bodyCase =
            model.Body is not null && union.Host == Host.AspNetCore ? $"global::ResultGen.CompilerServices.IBodyCase<{BodyType}>" : null;
        var description = FormattableString.Invariant($"{DescriptionEmitter.Table(union)}[{model.Index}]");
        code.Summary(Described($"The response with {(model.Statuses.IsRange ? "" : "status ")}{Subject}.", model.Description));
        coverage.MarkNestedClass();
        code.Open($"public sealed class {model.ClassName} : {List(union.Type, bodyCase)}");
        if (model.IsCached)
        {
            code.Line($"internal static readonly {model.ClassName} Instance = new {model.ClassName}();");
            code.Gap();
        }

        var arguments = List(description, model.TakesStatus ? "statusCode" : null, model.Body is null ? "null" : "body");
        code.Line(
            $"{(model.IsCached ? "private" : "internal")} {model.ClassName}({List(StatusParameter, BodyParameter)}) : base({arguments}) {{ }}"
        );
        if (model.Body is not null)
        {
            code.Summary("The body.");
            code.Line($"{Access(model.Body)} {BodyType} Body => ({BodyType})UntypedBody;");
        }

        if (bodyCase is not null && model.Body!.IsHidden)
        {
            code.Gap();
            code.Line($"{BodyType} {bodyCase}.Body => Body;");
        }

        foreach (var header in model.Headers.Where(header => !header.Required))
        {
            code.Summary(Described($"Returns a copy with the header {header.Name}.", header.Description));
            code.Line(
                $"{Access(header.Type)} {model.ClassName} {header.Builder}({header.Type.Name} value) => {WithHeader("this", header, "value")};"
            );
        }

        code.Close();
    }

    /// <summary>An expression that makes this case from the same case of another union.</summary>
    public string CopyOf(string source) => New("result.StatusCode", $"({source}).Body");

    private static string List(params string?[] items) => string.Join(", ", items.OfType<string>());

    private static string Access(params TypeModel?[] mentioned) =>
        mentioned.Any(type => type is { IsHidden: true }) ? "internal" : "public";

    private static string Described(string summary, string? description) => description is null ? summary : $"{summary} {description}";

    private static string WithHeader(string result, HeaderModel header, string value) =>
        $"global::{KnownTypes.HeaderExtensions}.WithHeader({result}, {CodeWriter.Literal(header.Name)}, {value})";

    private string New(string? status, string body) =>
        model.IsCached
            ? model.ClassName + ".Instance"
            : $"new {model.ClassName}({List(model.TakesStatus ? status : null, model.Body is null ? null : body)})";

    private void WriteFactory(string summary, string? bodyParameter, string body)
    {
        var parameters = List([
            StatusParameter,
            bodyParameter,
            .. RequiredHeaders.Select(header => $"{header.Type.Name} {header.Parameter}"),
        ]);
        var result = RequiredHeaders.Aggregate(New("statusCode", body), (inner, header) => WithHeader(inner, header, header.Parameter));
        code.Summary(Described(summary, model.Description));
        coverage.MarkMethod();
        code.Line(
            $"{Access([model.Body, .. RequiredHeaders.Select(header => header.Type)])} static {model.ClassName} {model.Factory}({parameters}) => {result};"
        );
    }
}
