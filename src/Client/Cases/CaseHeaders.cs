using ResultGen.Cases;
using ResultGen.Client.Responses;
using ResultGen.CompilerServices;
using ResultGen.Headers;

namespace ResultGen.Client.Cases;

/// <summary>Checks a response's required headers, and picks those that travel on if a gateway returns the result.</summary>
internal static class CaseHeaders
{
    // Those of one connection (RFC 9110, section 7.6.1), the upstream's cookies, and what describes bytes that are written anew.
    private static readonly HashSet<string> NeverSentOn = new(StringComparer.OrdinalIgnoreCase)
    {
        "Connection",
        "Keep-Alive",
        "Proxy-Authenticate",
        "Proxy-Authorization",
        "Proxy-Connection",
        "TE",
        "Trailer",
        "Upgrade",
        HeaderName.SetCookie,
        "Content-Encoding",
    };

    public static ResultHeaders Read(ResponseCase declared, ReceivedResponse response)
    {
        var headers = WithIfItTravels(
            ResultHeaders.From(response.Headers),
            HeaderName.RetryAfter,
            response.Headers.LinesOf(HeaderName.RetryAfter),
            response
        );
        foreach (var header in declared.Headers)
        {
            var lines = response.Headers.LinesOf(header.Name);
            if (header.Required)
            {
                Require(header, lines, declared);
            }

            headers = WithIfItTravels(headers, header.Name, lines, response);
        }

        // The media type belongs to the bytes, which may have any of several.
        var choseItsType = declared.ContentTypes.Length > 0 && HasChoiceOfType(declared) && response.ContentType is not null;
        return choseItsType ? WithIfItTravels(headers, HeaderName.ContentType, [response.ContentType!], response) : headers;
    }

    private static bool HasChoiceOfType(ResponseCase declared) =>
        BodyKinds.IsRaw(declared.BodyType) && (declared.ContentTypes.Length > 1 || Offering.RawMediaTypes.HasWildcard(declared));

    private static void Require(ResponseHeader header, string[] lines, ResponseCase declared)
    {
        if (lines.Length == 0)
        {
            throw new MismatchException($"expects the header {header.Name} with its case {declared.Name}, and it is missing");
        }

        if (!HeaderParser.IsWellFormed(header.Name, header.ValueType, lines))
        {
            throw new MismatchException($"expects the header {header.Name} to hold {header.ValueType.Name}, and it is malformed");
        }
    }

    private static ResultHeaders WithIfItTravels(ResultHeaders headers, string name, string[] lines, ReceivedResponse response)
    {
        if (lines.Length == 0 || NeverSentOn.Contains(name) || Array.Exists(lines, line => HttpSyntax.IndexOfUnprintable(line) >= 0))
        {
            return headers;
        }

        var ofThisHop = HeaderParser.ItemsOf("Connection", response.Headers.LinesOf("Connection"));
        return ofThisHop.Contains(name, StringComparer.OrdinalIgnoreCase) ? headers : headers.WithLines(name, lines);
    }
}
