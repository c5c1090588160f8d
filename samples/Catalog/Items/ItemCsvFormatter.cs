using System.Text;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace Catalog.Items;

/// <summary>An ordinary MVC formatter. It writes lists of items only, so CSV is offered for nothing else.</summary>
public sealed class ItemCsvFormatter : TextOutputFormatter
{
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
            await writer.WriteAsync(FormattableString.Invariant($"{item.Id},{item.Sku},{Quote(item.Name)},{item.Price}\r\n"));
        }
    }

    protected override bool CanWriteType(Type? type) => typeof(IEnumerable<Item>).IsAssignableFrom(type);

    private static string Quote(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
