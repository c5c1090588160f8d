using System.Text;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace Catalog.Items;

/// <summary>An ordinary MVC formatter. It writes lists of items only, so CSV is offered for nothing else.</summary>
public sealed class ItemCsvFormatter : TextOutputFormatter
{
    // The last four are the full-width forms of the first.
    private const string FormulaStarts = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

    public ItemCsvFormatter()
    {
        SupportedMediaTypes.Add("text/csv");
        SupportedEncodings.Add(Encoding.UTF8);
    }

    public override async Task WriteResponseBodyAsync(OutputFormatterWriteContext context, Encoding selectedEncoding)
    {
        await using var writer = context.WriterFactory(context.HttpContext.Response.Body, selectedEncoding);
        await writer.WriteAsync("id,sku,name,price\r\n");
        foreach (var item in (IEnumerable<Item>)context.Object!)
        {
            var sku = AsText(item.Sku);
            var name = Quote(AsText(item.Name));
            await writer.WriteAsync(FormattableString.Invariant($"{item.Id},{sku},{name},{item.Price}\r\n"));
        }
    }

    protected override bool CanWriteType(Type? type) => typeof(IEnumerable<Item>).IsAssignableFrom(type);

    /// <summary>A spreadsheet runs a cell that starts like a formula, quoted or not, and some skip white space first.</summary>
    private static string AsText(string cell)
    {
        var mayRun = cell is [var first, ..] && (FormulaStarts.Contains(first) || char.IsWhiteSpace(first));
        return mayRun ? "'" + cell : cell;
    }

    private static string Quote(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
