using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Model;

namespace ResultGen.Generator.Emitting;

/// <summary>Writes the factories and the class of one case.</summary>
internal sealed class CaseEmitter(CodeWriter code, CoverageEmitter coverage, UnionModel union, CaseModel model)
{
    private const string ValidationErrors = "global::ResultGen.CompilerServices.ValidationErrors";
    private const string ModelStateType = "global::Microsoft.AspNetCore.Mvc.ModelBinding.ModelStateDictionary";
    private const string FieldErrorsType =
        "global::System.Collections.Generic.IEnumerable<global::System.Collections.Generic.KeyValuePair<string, string[]>>";

    private readonly string? bodyType = BodyTypeOf(model.Body?.Name, model, union);

    public CaseModel Model => model;

    private string? StatusParameter => model.TakesStatus ? "int statusCode" : null;

    private string? BodyParameter => bodyType is null ? null : bodyType + " body";

    private string StatusInWords => model.Statuses.IsRange ? $"a status from {model.Statuses.Span}" : model.Statuses.ToString();

    /// <summary>The interface that shows the body to code that inspects results, where the host has one.</summary>
    private string? BodyInterface =>
        bodyType is not null && union.Host == Host.AspNetCore
            ? $"global::ResultGen.CompilerServices.IBodyCase<{BodyTypeOf(model.BodyInInterface, model, union)}>"
            : null;

    public void WriteFactories()
    {
        if (!model.Written.HasFlag(Factories.FromBody))
        {
            WriteFactory($"Returns {StatusInWords}.", BodyParameter, "body");
        }

        if (model.MakesProblem && !model.Written.HasFlag(Factories.StandardProblem))
        {
            WriteFactory($"Returns {StatusInWords} with the standard problem.", null, NewProblem());
        }

        if (model.MakesProblem && !model.Written.HasFlag(Factories.FromDetail))
        {
            WriteFactory($"Returns {StatusInWords} with a problem that has this detail.", "string detail", NewProblem("Detail = detail"));
        }

        if (model is { MakesValidationProblem: true, HasPortableProblem: true })
        {
            WriteValidationFactory(FieldErrorsType, "errors");
        }
        else if (model.MakesValidationProblem && union.Host == Host.AspNetCore)
        {
            WriteValidationFactory(FieldErrorsType, "errors");
            WriteValidationFactory(ModelStateType, "modelState");
        }

        if (model.ConvertsFromBody)
        {
            code.Summary($"Returns {StatusInWords} with this body.");
            coverage.MarkMethod();
            code.Line($"public static implicit operator {union.Type}({BodyParameter}) => {New(null, "body")};");
        }
    }

    public void WriteClass()
    {
        var status = model.Statuses.IsRange ? StatusInWords : "status " + StatusInWords;
        code.Summary(Described($"The response with {status}.", model.Description));
        coverage.MarkNestedClass();
        code.Open($"public sealed class {model.ClassName} : {CSharpText.List(union.Type, BodyInterface)}");
        WriteConstructor();
        if (model.Body is not null)
        {
            WriteBody(model.Body);
        }

        foreach (var header in model.Headers)
        {
            WriteProperty(header);
        }

        foreach (var header in model.Headers.Where(header => !header.Required))
        {
            WriteBuilder(header);
        }

        code.Close();
    }

    /// <summary>An expression for an instance of the case. It uses the status and the body only if the case has them.</summary>
    public string New(string? status, string body)
    {
        if (model.IsCached)
        {
            return model.ClassName + ".Instance";
        }

        var statusArgument = model.TakesStatus ? status : null;
        var bodyArgument = model.Body is null ? null : body;
        return $"new {model.ClassName}({CSharpText.List(statusArgument, bodyArgument)})";
    }

    private static string? BodyTypeOf(string? name, CaseModel model, UnionModel union)
    {
        if (name is null)
        {
            return null;
        }

        var isAnnotated = model.Nullable && union.HasAnnotations;
        return isAnnotated && !name.EndsWith("?", StringComparison.Ordinal) ? name + "?" : name;
    }

    private static string Access(params IEnumerable<TypeModel?> mentioned) =>
        mentioned.Any(type => type is { IsHidden: true }) ? "internal" : "public";

    private static string Described(string summary, string? description) => description is null ? summary : $"{summary} {description}";

    private static string WithHeader(string result, HeaderModel header, string value) =>
        $"global::{KnownTypes.HeaderExtensions}.WithHeader({result}, {CSharpText.Literal(header.Name)}, {value})";

    private string NewProblem(string? member = null, string arguments = "")
    {
        var status = model.TakesStatus ? "statusCode" : model.Statuses.ToString();
        return $"new {model.Body!.Name}{arguments}{CSharpText.Initializer(["Status = " + status, member])}";
    }

    private void WriteValidationFactory(string parameterType, string preferredName)
    {
        var name = Identifiers.Free(preferredName, candidate => model.Headers.Any(header => header.Parameter == candidate));
        var problem = model.HasPortableProblem
            ? NewProblem(arguments: $"({name})")
            : NewProblem($"Errors = {ValidationErrors}.From({name})");
        WriteFactory($"Returns {StatusInWords} with a validation problem that has these errors.", $"{parameterType} {name}", problem);
    }

    private void WriteFactory(string summary, string? bodyParameter, string body)
    {
        List<string?> parameters = [StatusParameter, bodyParameter];
        List<TypeModel?> mentioned = [model.Body];
        var result = New("statusCode", body);
        foreach (var header in model.Headers.Where(header => header.Required))
        {
            parameters.Add($"{header.Type.Name} {header.Parameter}");
            mentioned.Add(header.Type);
            result = WithHeader(result, header, header.Parameter);
        }

        code.Summary(Described(summary, model.Description));
        coverage.MarkMethod();
        code.Line($"{Access(mentioned)} static {model.ClassName} {model.Factory}({CSharpText.List(parameters)}) => {result};");
    }

    private void WriteConstructor()
    {
        if (model.IsCached)
        {
            code.Line($"internal static readonly {model.ClassName} Instance = new {model.ClassName}();");
            code.Gap();
        }

        var access = model.IsCached ? "private" : "internal";
        var parameters = CSharpText.List(StatusParameter, BodyParameter);
        var status = model.TakesStatus ? "statusCode" : null;
        var body = model.Body is null ? "null" : "body";
        var arguments = CSharpText.List(TableEmitter.RowOf(model, union), status, body);
        code.Line($"{access} {model.ClassName}({parameters}) : base({arguments}) {{ }}");
    }

    private void WriteBody(TypeModel body)
    {
        code.Summary("The body.");
        code.Line($"{Access(body)} {bodyType} {CompiledUnion.Body} => ({bodyType})UntypedBody;");

        // An internal property implements no interface.
        if (body.IsHidden && BodyInterface is not null)
        {
            code.Gap();
            code.Line($"{bodyType} {BodyInterface}.Body => {CompiledUnion.Body};");
        }
    }

    private void WriteProperty(HeaderModel header)
    {
        var (name, valueType, isStruct, isList) = header.Property;
        var bare = isList ? $"global::System.Collections.Generic.IReadOnlyList<{valueType.Name}>" : valueType.Name;
        var type = !header.Required && (isStruct || union.HasAnnotations) ? bare + "?" : bare;
        var read = isList ? $"ReadList<{valueType.Name}>" : $"Read<{type}>";
        var summary = header.Required ? $"The header {header.Name}." : $"The header {header.Name}, or null if it is missing or malformed.";
        code.Summary(Described(summary, header.Description));
        code.Line(
            $"{Access(valueType)} {type} {name} => global::ResultGen.CompilerServices.TypedHeaders.{read}(this, {CSharpText.Literal(header.Name)});"
        );
    }

    private void WriteBuilder(HeaderModel header)
    {
        var copy = WithHeader("this", header, "value");
        code.Summary(Described($"Returns a copy with the header {header.Name}.", header.Description));
        code.Line($"{Access(header.Type)} {model.ClassName} {header.Builder}({header.Type.Name} value) => {copy};");
    }
}
