using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Headers;
using ResultGen.Offering;

namespace ResultGen.Conditions;

/// <summary>Describes the 206, 304 and 416 that ResultGen sends for a union, for the document of every host.</summary>
internal static class ConditionalCases
{
    private static readonly ResponseHeader[] Validators =
    [
        new(HeaderName.ETag, typeof(string)),
        new(HeaderName.LastModified, typeof(DateTimeOffset)),
    ];
    private static readonly ResponseHeader AcceptRanges = new(HeaderName.AcceptRanges, typeof(string));
    private static readonly ResponseHeader ContentRange = new(HeaderName.ContentRange, typeof(string)) { Required = true };

    /// <summary>The cases, where 206 and 304 have what they take over from the 200, and with the 416 that goes with a 206.</summary>
    public static ResponseCase[] AsSent(ResponseCase[] cases)
    {
        var statuses = PipelineStatuses.DeclaredIn(cases);
        if (!statuses.AreConditional)
        {
            return cases;
        }

        var whole = Array.FindAll(cases, IsOk);
        var ranged = statuses.PartialContent ? Array.FindAll(whole, IsRaw) : [];
        var needs416 = ranged.Length > 0 && !Array.Exists(cases, declared => IsBare(declared, 416));
        ResponseCase[] all = needs416 ? [.. cases, new("RequestedRangeNotSatisfiable", 416, null) { FromPipeline = true }] : cases;
        return [.. all.SelectMany(declared => AsSent(declared, whole, ranged))];
    }

    /// <summary>The headers that a case of an action with these statuses may have, and need not declare.</summary>
    public static ResponseHeader[] HeadersOf(ResponseCase? declared, PipelineStatuses statuses)
    {
        if (declared is null || !IsOk(declared) || !statuses.AreConditional)
        {
            return [];
        }

        return statuses.PartialContent && IsRaw(declared) ? [.. Validators, AcceptRanges] : Validators;
    }

    private static IEnumerable<ResponseCase> AsSent(ResponseCase declared, ResponseCase[] whole, ResponseCase[] ranged)
    {
        if (IsBare(declared, 304))
        {
            var kept = whole
                .SelectMany(ok => ok.Headers)
                .Where(header => !HeaderName.NotKeptBy(304).Contains(header.Name, StringComparer.OrdinalIgnoreCase));
            return [With(declared, body: null, [.. kept.Select(AsOptional), .. Validators])];
        }

        if (IsBare(declared, 206) && ranged.Length > 0)
        {
            return ranged.Select(ok => With(declared, ok, [ContentRange, .. ok.Headers, .. Validators, AcceptRanges]));
        }

        return IsBare(declared, 416) && ranged.Length > 0 ? [With(declared, body: null, [ContentRange])] : [declared];
    }

    private static ResponseCase With(ResponseCase declared, ResponseCase? body, ResponseHeader[] headers) =>
        new(declared.Name, declared.Statuses, body?.BodyType)
        {
            Description = declared.Description,
            ContentTypes = body is null ? [] : RawMediaTypes.DeclaredBy(body),
            FromPipeline = true,
            Headers =
            [
                .. declared
                    .Headers.Concat(headers)
                    .GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase)
                    .Select(same => same.First()),
            ],
        };

    // The app's own middleware may send a 304 too.
    private static ResponseHeader AsOptional(ResponseHeader header) =>
        new(header.Name, header.ValueType) { Description = header.Description };

    private static bool IsBare(ResponseCase declared, int statusCode) =>
        declared is { FromPipeline: true, BodyType: null } && declared.Statuses == StatusSpan.Of(statusCode);

    private static bool IsOk(ResponseCase declared) => !declared.FromPipeline && declared.Statuses.Contains(200);

    private static bool IsRaw(ResponseCase declared) => BodyKinds.IsRaw(declared.BodyType);
}
