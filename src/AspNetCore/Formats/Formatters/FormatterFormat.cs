using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.Extensions.Logging;

namespace ResultGen.Formats.Formatters;

/// <summary>One of the app's output formatters, and what it has been found to write.</summary>
internal sealed class FormatterFormat(IOutputFormatter formatter, Func<Stream, Encoding, TextWriter> writerFactory, ILogger logger)
    : IFormat
{
    private readonly ConcurrentDictionary<Type, Lazy<bool>> supportedTypes = new();

    public IOutputFormatter Formatter => formatter;

    public Func<Stream, Encoding, TextWriter> WriterFactory => writerFactory;

    public bool IsJson { get; } = Lists(formatter, MediaTypes.Json);

    public bool IsXml { get; } = Lists(formatter, MediaTypes.Xml) || Lists(formatter, MediaTypes.ProblemXml);

    // The JSON formatters also list text/json, which no standard defines. A client that asks for it gets application/json.
    public IEnumerable<Offer> DefaultOffers(Type bodyType) =>
        Supports(bodyType) && formatter is IApiResponseTypeMetadataProvider provider
            ? (provider.GetSupportedContentTypes(null!, bodyType) ?? [])
                .Where(mediaType => !(IsJson && mediaType == "text/json"))
                .Select(mediaType => new FormatterOffer(this, mediaType, bodyType))
            : [];

    public Offer? OfferOf(string mediaType, Type bodyType)
    {
        // The media type comes first, so that a formatter is not reported for a type that nobody asked it to write.
        var writesIt = formatter switch
        {
            OutputFormatter listing => listing.SupportedMediaTypes.Any(listed => Covers(listed, mediaType)) && Supports(bodyType),
            IApiResponseTypeMetadataProvider provider => provider.GetSupportedContentTypes(mediaType, bodyType) is { Count: > 0 },
            _ => formatter.CanWriteResult(
                new OutputFormatterWriteContext(new DefaultHttpContext(), writerFactory, bodyType, null)
                {
                    ContentType = mediaType,
                    ContentTypeIsServerDefined = true,
                }
            ),
        };
        return writesIt ? new FormatterOffer(this, mediaType, bodyType) : null;
    }

    public bool ListsExactly(string mediaType) =>
        formatter is OutputFormatter listing
        && new MediaType(mediaType) is var wanted
        && listing
            .SupportedMediaTypes.Select(listed => new MediaType(listed))
            .Any(listed => listed.IsSubsetOf(wanted) && wanted.IsSubsetOf(listed));

    /// <summary>Asks the formatter once for each type, and logs a refusal once.</summary>
    public bool Supports(Type bodyType) =>
        supportedTypes.GetOrAdd(bodyType, static (type, self) => new(() => self.Probe(type)), this).Value;

    private static bool Lists(IOutputFormatter formatter, string mediaType) =>
        formatter is OutputFormatter listing
        && listing.SupportedMediaTypes.Any(listed => new MediaType(listed).IsSubsetOf(new MediaType(mediaType)));

    private static bool Covers(string listed, string mediaType)
    {
        var (own, wanted) = (MediaTypes.Parse(listed), MediaTypes.Parse(mediaType));
        return own.IsWildcard ? own.SpecificityFor(wanted) > 0 : (own.Type, own.Subtype) == (wanted.Type, wanted.Subtype);
    }

    private bool Probe(Type bodyType)
    {
        // DataContractSerializer accepts any interface, and then fails on the sequence behind it.
        var isSequence = bodyType.IsGenericType && bodyType.GetGenericTypeDefinition() == typeof(IAsyncEnumerable<>);
        if ((IsXml && isSequence ? "XML cannot be streamed." : XmlSerializerProbe.WhyNot(formatter, bodyType)) is { } cause)
        {
            // A model can be mended, so it is worth a warning. An interface cannot.
            var name = formatter.GetType().Name;
            logger.FormatterNotOffered(bodyType.IsInterface ? LogLevel.Information : LogLevel.Warning, name, bodyType, cause);
            return false;
        }

        // A formatter that lists only wildcards names no media type until it is asked for one.
        var writesIt =
            formatter is not IApiResponseTypeMetadataProvider provider
            || provider.GetSupportedContentTypes(null!, bodyType) is { Count: > 0 }
            || (
                formatter is OutputFormatter listing
                && listing.SupportedMediaTypes.Any(listed => provider.GetSupportedContentTypes(listed, bodyType) is { Count: > 0 })
            );
        if (!writesIt && logger.IsEnabled(LogLevel.Information))
        {
            logger.FormatterNotOffered(LogLevel.Information, formatter.GetType().Name, bodyType, "the formatter does not write this type.");
        }

        return writesIt;
    }
}
