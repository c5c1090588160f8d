using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Model;

namespace ResultGen.Generator.Emitting;

/// <summary>Writes the table from which a host learns the cases at run time.</summary>
internal sealed class TableEmitter(CodeWriter code, CoverageEmitter coverage, UnionModel union)
{
    public const string RowType = "global::ResultGen.CompilerServices.ResponseCase";
    private const string HeaderType = "global::ResultGen.CompilerServices.ResponseHeader";
    private const string Field = $"private static readonly {RowType}[] {CompiledUnion.DeclaredCases} =";
    private const string TableInOwnClass = "Declarations.Cases";

    /// <summary>The expression with which a case class reads its row.</summary>
    public static string RowOf(CaseModel @case, UnionModel union)
    {
        var table = union.UserPart.HasStaticState ? TableInOwnClass : CompiledUnion.DeclaredCases;
        return FormattableString.Invariant($"{table}[{@case.Index}]");
    }

    public void Write()
    {
        if (!union.UserPart.HasStaticState)
        {
            WriteRows(Field);
            return;
        }

        code.Line($"{Field} {TableInOwnClass};");
        code.Gap();
        code.Line("// A class of its own, so that static initializers in the other parts of the union can call the factories.");
        coverage.MarkNestedClass();
        code.Open("private static class Declarations");
        WriteRows($"internal static readonly {RowType}[] Cases =");
        code.Close();
    }

    private string Row(CaseModel @case)
    {
        var status = @case.Statuses.ToArgument("global::ResultGen.");
        var body = @case.Body is null ? "null" : TypeOf(@case.Body);
        var settings = CSharpText.Initializer([
            Description(@case.Description),
            ArraySetting("ContentTypes", @case.ContentTypes, CSharpText.Literal),
            @case.Nullable ? "Nullable = true" : null,
            @case.FromPipeline ? "FromPipeline = true" : null,
            ArraySetting("Catches", @case.Catches, TypeOf),
            Carrier(@case),
            ArraySetting("Headers", @case.Headers, Header),
            Items(@case),
            ReceivedItems(@case),
        ]);
        return $"new {RowType}({CSharpText.Literal(@case.Name)}, {status}, {body}){settings},";
    }

    private string? Items(CaseModel @case) =>
        @case.StreamsItems && union.Host == Host.AspNetCore
            ? $"Items = global::ResultGen.CompilerServices.ItemReaders.For(default({@case.Body!.Name}))"
            : null;

    private string? ReceivedItems(CaseModel @case) =>
        @case.IsSequence && union.SeesClient
            ? $"ReceivedItems = global::{KnownTypes.SequenceReaders}.For(default({@case.Body!.Name}))"
            : null;

    private static string? Carrier(CaseModel @case) =>
        @case is { Catches.Count: > 0, Body: { } body }
            ? $"Carrier = global::ResultGen.CompilerServices.BodyCarrier.Of<{body.Name}>()"
            : null;

    private static string Header(HeaderModel header)
    {
        var settings = CSharpText.Initializer([header.Required ? "Required = true" : null, Description(header.Description)]);
        return $"new {HeaderType}({CSharpText.Literal(header.Name)}, {TypeOf(header.Type)}){settings}";
    }

    private static string TypeOf(TypeModel type) => $"typeof({type.Name})";

    private static string? Description(string? text) => text is null ? null : "Description = " + CSharpText.Literal(text);

    private static string? ArraySetting<T>(string property, EquatableArray<T> items, Func<T, string> write) =>
        items.Count == 0 ? null : $"{property} = {CSharpText.NewArray(items.Select(write))}";

    private void WriteRows(string declaration)
    {
        code.Open(declaration);
        code.Lines(union.Cases.Select(Row));
        code.Close(";");
    }
}
