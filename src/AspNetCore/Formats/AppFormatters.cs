using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;
using ResultGen.Formats.Formatters;
using ResultGen.Formats.Json;

namespace ResultGen.Formats;

/// <summary>Arranges the app's output formatters into the formats of each host, which differ only in their JSON.</summary>
internal sealed class AppFormatters
{
    private readonly Func<Stream, Encoding, TextWriter> writerFactory;
    private readonly ILogger logger;
    private readonly FormatterFormat[] fromMvc;
    private readonly FormatterFormat[] fromOptions;
    private readonly bool offersPlainText;
    private readonly bool respectBrowserAcceptHeader;

    public AppFormatters(ResultGenOptions options, MvcOptions? mvc, IHttpResponseStreamWriterFactory? writers, ILogger logger)
    {
        this.logger = logger;
        writerFactory = writers is null ? (stream, encoding) => new HttpResponseStreamWriter(stream, encoding) : writers.CreateWriter;
        fromMvc = Wrap(mvc?.OutputFormatters ?? []);
        fromOptions = Wrap(options.Formatters);
        offersPlainText =
            mvc is null || mvc.OutputFormatters.Concat(options.Formatters).Any(formatter => formatter is StringOutputFormatter);
        respectBrowserAcceptHeader = options.RespectBrowserAcceptHeader || mvc is { RespectBrowserAcceptHeader: true };
    }

    public HostFormats ForControllers(JsonSerializerOptions json) => Arrange(fromMvc.Select(Accelerate).Concat(fromOptions), json);

    public HostFormats ForMinimalApis(JsonSerializerOptions json)
    {
        // MVC's JSON formatter carries MVC's settings. Its place in the order goes to the JSON of minimal APIs.
        List<IFormat> formats = [.. fromMvc.Where(format => !format.IsJson), .. fromOptions.Where(format => !format.IsJson)];
        var place = Math.Max(Array.FindIndex(fromMvc, format => format.IsJson), 0);
        formats.InsertRange(place, [.. fromOptions.Where(format => format.IsJson), new JsonFormat(json, mvcFormatter: null)]);
        return Arrange(formats, json);
    }

    /// <summary>The formats of a result on which a filter has set formatters of its own.</summary>
    public HostFormats ForResult(IEnumerable<IOutputFormatter> formatters, JsonSerializerOptions json) => Arrange(Wrap(formatters), json);

    /// <summary>Only the stock formatter is known to write what <see cref="JsonFormat"/> writes; a subclass runs itself.</summary>
    private static IFormat Accelerate(FormatterFormat format) =>
        format.Formatter is SystemTextJsonOutputFormatter { SupportedEncodings: [UTF8Encoding, ..] } stock
        && stock.GetType() == typeof(SystemTextJsonOutputFormatter)
            ? new JsonFormat(stock.SerializerOptions, format)
            : format;

    private HostFormats Arrange(IEnumerable<IFormat> formats, JsonSerializerOptions json) =>
        new(this, [.. formats], json, offersPlainText, respectBrowserAcceptHeader, logger);

    // Null, strings and streams have rules of their own in ResultGen, so MVC's formatters for them take no part.
    private FormatterFormat[] Wrap(IEnumerable<IOutputFormatter> formatters) =>
        [
            .. formatters
                .Where(formatter => formatter is not (HttpNoContentOutputFormatter or StringOutputFormatter or StreamOutputFormatter))
                .Select(formatter => new FormatterFormat(formatter, writerFactory, logger)),
        ];
}
