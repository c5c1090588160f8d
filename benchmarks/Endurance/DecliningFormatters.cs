using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.OData;
using Microsoft.Extensions.Options;

namespace ResultGen.Benchmarks.Endurance;

/// <summary>Formatters that list many media types and then decline each request: OData's, and an app's own.</summary>
internal static class DecliningFormatters
{
    public static void AddTo(IMvcBuilder mvc) => mvc.AddOData().AddMvcOptions(o => o.OutputFormatters.Insert(0, new Unwilling()));

    public static string[] MediaTypesOf(WebApplication app)
    {
        var formatters = app.Services.GetRequiredService<IOptions<MvcOptions>>().Value.OutputFormatters.OfType<OutputFormatter>();
        return [.. formatters.SelectMany(formatter => formatter.SupportedMediaTypes).Distinct()];
    }

    private sealed class Unwilling : OutputFormatter
    {
        public Unwilling()
        {
            for (var version = 1; version <= 30; version++)
            {
                SupportedMediaTypes.Add($"application/vnd.shop.v{version}");
            }
        }

        public override bool CanWriteResult(OutputFormatterCanWriteContext context) => false;

        public override Task WriteResponseBodyAsync(OutputFormatterWriteContext context) =>
            throw new InvalidOperationException("A formatter that had declined was made to write.");
    }
}
