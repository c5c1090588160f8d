using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace ResultGen.Formats;

/// <summary>Arranges the app's output formatters into the formats of controllers and of minimal APIs.</summary>
internal sealed class AppFormatters
{
    private readonly Func<Stream, Encoding, TextWriter> writerFactory;
    private readonly ILogger logger;
    private readonly FormatterFormat[] fromMvc;
    private readonly FormatterFormat[] fromOptions;
    private readonly bool hasMvc;
    private readonly bool respectBrowserAcceptHeader;

    public AppFormatters(ResultGenOptions options, MvcOptions? mvc, IHttpResponseStreamWriterFactory? writers, ILogger logger)
    {
        this.logger = logger;
        writerFactory = writers is null ? (stream, encoding) => new HttpResponseStreamWriter(stream, encoding) : writers.CreateWriter;
        fromMvc = Wrap(mvc?.OutputFormatters ?? [], logger);
        fromOptions = Wrap(options.Formatters, logger);
        hasMvc = mvc is not null;
        respectBrowserAcceptHeader = options.RespectBrowserAcceptHeader || mvc is { RespectBrowserAcceptHeader: true };
    }

    public bool HasODataFormatters => Array.Exists(fromMvc, format => ODataRoutes.IsODataFormatter(format.Formatter));

    /// <summary>The formatters that a controller's body can be written by, in order.</summary>
    public IEnumerable<IOutputFormatter> OfControllers => fromMvc.Concat(fromOptions).Select(format => format.Formatter);

    public FormatCatalog ForControllers(JsonSerializerOptions json, bool servesOData) =>
        new([.. fromMvc.Select(Accelerate), .. fromOptions], json, logger)
        {
            AddsPlainText = false,
            RespectBrowserAcceptHeader = respectBrowserAcceptHeader,
            ServesOData = servesOData,
        };

    public FormatCatalog ForMinimalApis(JsonSerializerOptions json)
    {
        var borrowed = fromMvc.Where(ServesMinimalApis).ToList();
        var own = fromOptions.Where(format => format.Formatter is not StringOutputFormatter).ToList();

        // MVC's JSON formatters carry MVC's settings. The place of the first that takes every request goes to the JSON of minimal APIs.
        var jsonPlace = Math.Max(borrowed.FindIndex(format => format is { IsJson: true, DecidesPerRequest: false }), 0);
        IFormat[] formats =
        [
            .. borrowed.Take(jsonPlace).Where(format => !format.IsJson),
            .. own.Where(format => format.IsJson),
            new JsonFormat(json, mvcFormatter: null),
            .. borrowed.Skip(jsonPlace).Where(format => !format.IsJson),
            .. own.Where(format => !format.IsJson),
        ];
        return new(formats, json, logger)
        {
            AddsPlainText = !hasMvc || OfControllers.Any(formatter => formatter is StringOutputFormatter),
            RespectBrowserAcceptHeader = respectBrowserAcceptHeader,
        };
    }

    /// <summary>The formats of a result on which a filter has set formatters of its own. They last for one request, so they log nothing.</summary>
    public FormatCatalog ForResult(IEnumerable<IOutputFormatter> formatters, JsonSerializerOptions json) =>
        new([.. Wrap(formatters, NullLogger.Instance)], json, NullLogger.Instance)
        {
            AddsPlainText = false,
            RespectBrowserAcceptHeader = respectBrowserAcceptHeader,
        };

    /// <summary>Only the stock formatter is known to write what <see cref="JsonFormat"/> writes; a subclass runs itself.</summary>
    private static IFormat Accelerate(FormatterFormat format)
    {
        if (format.Formatter.GetType() != typeof(SystemTextJsonOutputFormatter))
        {
            return format;
        }

        var stock = (SystemTextJsonOutputFormatter)format.Formatter;
        return stock.SupportedEncodings is [UTF8Encoding, ..] ? new JsonFormat(stock.SerializerOptions, format) : format;
    }

    /// <summary>What MVC does with null, strings and streams, and OData's routes, are no formats that a minimal API could offer.</summary>
    private static bool ServesMinimalApis(FormatterFormat format) =>
        format.Formatter is not (HttpNoContentOutputFormatter or StringOutputFormatter or StreamOutputFormatter)
        && !ODataRoutes.IsODataFormatter(format.Formatter);

    /// <summary>Null and streams have rules of their own in ResultGen, so MVC's formatters for them take no part.</summary>
    private static bool IsReplaced(IOutputFormatter formatter) =>
        formatter.GetType() == typeof(HttpNoContentOutputFormatter) || formatter.GetType() == typeof(StreamOutputFormatter);

    private FormatterFormat[] Wrap(IEnumerable<IOutputFormatter> formatters, ILogger log) =>
        [.. formatters.Where(formatter => !IsReplaced(formatter)).Select(formatter => new FormatterFormat(formatter, writerFactory, log))];
}
