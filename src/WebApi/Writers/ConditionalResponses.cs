using System.Net.Http.Headers;
using System.Web.Http.Results;
using ResultGen.Conditions;
using ResultGen.Headers;
using ResultGen.Negotiation;
using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Writers;

/// <summary>Answers a 200 by the conditions and the range of a GET or HEAD, for an action that declares the status for that.</summary>
internal static class ConditionalResponses
{
    public static async Task<HttpResponseMessage> CreateAsync(ResultUnion union, BodyWriter writer, ResponseContext context)
    {
        var isForReading = context.Request.Method == HttpMethod.Get || context.Request.Method == HttpMethod.Head;
        var outcome = isForReading ? Evaluate(union, context) : ConditionOutcome.SendWhole;
        if (outcome is ConditionOutcome.NotModified or ConditionOutcome.PreconditionFailed)
        {
            Dispose(union.UntypedBody);
            return outcome == ConditionOutcome.NotModified
                ? CreateNotModified(union, writer, context)
                : await CreateErrorAsync(HttpStatusCode.PreconditionFailed, union, context);
        }

        var response = await writer.CreateResponseAsync(union, context);
        if (!context.Action.PipelineStatuses.PartialContent || SeekableBody(union) is not { } body)
        {
            return response;
        }

        response.Headers.AcceptRanges.Add("bytes");

        // As in ASP.NET Core, several ranges are answered with the whole body. A multipart one is not in the document.
        var range = outcome == ConditionOutcome.Proceed ? context.Request.Headers.Range : null;
        return range is { Ranges.Count: 1 } ? await NarrowAsync(response, body, range, union, context) : response;
    }

    private static ConditionOutcome Evaluate(ResultUnion union, ResponseContext context)
    {
        var current = Validators.In(union.Headers);
        var isOk = WrappedStatus.Find(union.UntypedBody) is null or (int)HttpStatusCode.OK;
        return isOk && current.Exist
            ? Read(context.Request.Headers).Evaluate(current, context.Action.PipelineStatuses)
            : ConditionOutcome.Proceed;
    }

    private static ConditionalRequest Read(HttpRequestHeaders headers) =>
        new()
        {
            IfMatch = [.. headers.IfMatch.Select(ToTag)],
            IfNoneMatch = [.. headers.IfNoneMatch.Select(ToTag)],
            IfModifiedSince = headers.IfModifiedSince,
            IfUnmodifiedSince = headers.IfUnmodifiedSince,
            IfRangeTag = headers.IfRange?.EntityTag is { } tag ? ToTag(tag) : null,
            IfRangeDate = headers.IfRange?.Date,
        };

    private static EntityTag ToTag(EntityTagHeaderValue parsed) => new(parsed.Tag, parsed.IsWeak);

    private static void Dispose(object? body)
    {
        (body as Stream)?.Dispose();
        (body as HttpResponseMessage ?? (body as ResponseMessageResult)?.Response)?.Dispose();
    }

    /// <summary>The framework counts from the start of a stream, where the body is what is left of it.</summary>
    private static Stream? SeekableBody(ResultUnion union) =>
        union.UntypedBody switch
        {
            byte[] bytes => new MemoryStream(bytes, writable: false),
            Stream { CanSeek: true, Position: 0 } stream => stream,
            _ => null,
        };

    private static async Task<HttpResponseMessage> NarrowAsync(
        HttpResponseMessage whole,
        Stream body,
        RangeHeaderValue range,
        ResultUnion union,
        ResponseContext context
    )
    {
        try
        {
            // The framework only works out the range. Its own content, in Web API 5.2.6, copies the whole stream if asked with CopyToAsync.
            var served = new ByteRangeStreamContent(body, range, MediaTypes.Bytes).Headers.ContentRange;
            var part = ContentOfPart(body, served, whole.Content, context.Request);
            ResponseHeaders.CopyContentHeaders(whole.Content, part);
            (whole.StatusCode, whole.Content) = (HttpStatusCode.PartialContent, part);
            return whole;
        }
        catch (InvalidByteRangeException outside)
        {
            whole.Dispose();
            var refusal = await CreateErrorAsync(HttpStatusCode.RequestedRangeNotSatisfiable, union, context);
            refusal.Content.Headers.ContentRange = outside.ContentRange;
            return refusal;
        }
    }

    private static HttpContent ContentOfPart(Stream body, ContentRangeHeaderValue served, HttpContent whole, HttpRequestMessage request)
    {
        body.Position = served.From!.Value;
        var remaining = served.To!.Value - body.Position + 1;
        var part = BodyStream.ContentFor(request, owner: whole, ReadAsync);
        part.Headers.TryAddWithoutValidation(HeaderName.ContentType, whole.Headers.GetValues(HeaderName.ContentType));
        (part.Headers.ContentRange, part.Headers.ContentLength) = (served, remaining);
        return part;

        async Task<int> ReadAsync(ArraySegment<byte> buffer)
        {
            var wanted = (int)Math.Min(buffer.Count, remaining);
            var count = wanted == 0 ? 0 : await body.ReadAsync(buffer.Array, buffer.Offset, wanted).ConfigureAwait(false);
            remaining -= count;
            return count;
        }
    }

    private static HttpResponseMessage CreateNotModified(ResultUnion union, BodyWriter writer, ResponseContext context)
    {
        var response = WithHeadersOf(union, new HttpResponseMessage(HttpStatusCode.NotModified), context);
        if (writer.DeclaredOffers(union.DeclaredCase, context.Action.Formats) is { Varies: true })
        {
            ResponseHeaders.VaryByAccept(response);
        }

        return response;
    }

    private static async Task<HttpResponseMessage> CreateErrorAsync(
        HttpStatusCode statusCode,
        ResultUnion union,
        ResponseContext context
    ) => WithHeadersOf(union, await context.Errors.CreateAsync(context.Request, (int)statusCode, error: null, exception: null), context);

    private static HttpResponseMessage WithHeadersOf(ResultUnion union, HttpResponseMessage response, ResponseContext context)
    {
        var kept = HeaderName.NotKeptBy((int)response.StatusCode).Aggregate(union.Headers, (headers, name) => headers.Without(name));
        ResponseHeaders.Add(context.Request, response, kept, replace: true);
        return response;
    }
}
