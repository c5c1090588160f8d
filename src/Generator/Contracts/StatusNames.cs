using System.Globalization;

namespace ResultGen.Generator.Contracts;

/// <summary>
/// The default names of cases. They follow <c>HttpStatusCode</c>, from a table of their own, because that enum has
/// synonyms and differs between the runtimes that host the compiler.
/// </summary>
internal static class StatusNames
{
    private const string Prefix = "Status";

    private static readonly Dictionary<int, string> Names = new()
    {
        [200] = "Ok",
        [201] = "Created",
        [202] = "Accepted",
        [203] = "NonAuthoritativeInformation",
        [204] = "NoContent",
        [205] = "ResetContent",
        [206] = "PartialContent",
        [207] = "MultiStatus",
        [208] = "AlreadyReported",
        [226] = "IMUsed",
        [300] = "MultipleChoices",
        [301] = "MovedPermanently",
        [302] = "Found",
        [303] = "SeeOther",
        [304] = "NotModified",
        [305] = "UseProxy",
        [307] = "TemporaryRedirect",
        [308] = "PermanentRedirect",
        [400] = "BadRequest",
        [401] = "Unauthorized",
        [402] = "PaymentRequired",
        [403] = "Forbidden",
        [404] = "NotFound",
        [405] = "MethodNotAllowed",
        [406] = "NotAcceptable",
        [407] = "ProxyAuthenticationRequired",
        [408] = "RequestTimeout",
        [409] = "Conflict",
        [410] = "Gone",
        [411] = "LengthRequired",
        [412] = "PreconditionFailed",
        [413] = "RequestEntityTooLarge",
        [414] = "RequestUriTooLong",
        [415] = "UnsupportedMediaType",
        [416] = "RequestedRangeNotSatisfiable",
        [417] = "ExpectationFailed",
        [421] = "MisdirectedRequest",
        [422] = "UnprocessableEntity",
        [423] = "Locked",
        [424] = "FailedDependency",
        [426] = "UpgradeRequired",
        [428] = "PreconditionRequired",
        [429] = "TooManyRequests",
        [431] = "RequestHeaderFieldsTooLarge",
        [451] = "UnavailableForLegalReasons",
        [500] = "InternalServerError",
        [501] = "NotImplemented",
        [502] = "BadGateway",
        [503] = "ServiceUnavailable",
        [504] = "GatewayTimeout",
        [505] = "HttpVersionNotSupported",
        [506] = "VariantAlsoNegotiates",
        [507] = "InsufficientStorage",
        [508] = "LoopDetected",
        [510] = "NotExtended",
        [511] = "NetworkAuthenticationRequired",
    };

    private static readonly Dictionary<string, Statuses> ByName = Names
        .Keys.Select(Statuses.Of)
        .Concat(Statuses.Ranges)
        .ToDictionary(statuses => statuses.DefaultName);

    public static string Of(int status) =>
        Names.TryGetValue(status, out var name) ? name : Prefix + status.ToString(CultureInfo.InvariantCulture);

    /// <summary>The status or range whose case has this name by default, if there is one.</summary>
    public static Statuses? Find(string name)
    {
        if (
            name.StartsWith(Prefix, StringComparison.Ordinal)
            && int.TryParse(name.Substring(Prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var status)
        )
        {
            return Statuses.Of(status) is { IsValid: true } numbered ? numbered : null;
        }

        return ByName.TryGetValue(name, out var named) ? named : null;
    }
}
