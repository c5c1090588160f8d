using System.Globalization;

namespace ResultGen.Cases;

/// <summary>
/// The default names of cases. They follow <c>HttpStatusCode</c>, from a table of their own, because that enum has
/// synonyms and differs between the runtimes that host the compiler. The generator compiles this file too.
/// </summary>
internal static class StatusNames
{
    /// <summary>Starts the name of a status that has no other, as in <c>Status499</c>.</summary>
    public const string NumberPrefix = "Status";

    /// <summary>The members of <c>StatusRange</c>, in the order of their values.</summary>
    public static readonly (StatusSpan Statuses, string Name)[] Ranges =
    [
        (new(200, 299), "Success"),
        (new(300, 399), "Redirection"),
        (new(400, 499), "ClientError"),
        (new(500, 599), "ServerError"),
        (new(400, 599), "Error"),
        (new(200, 599), "Any"),
    ];

    public static string DefaultName(StatusSpan statuses) =>
        statuses.IsRange ? Ranges.First(range => range.Statuses == statuses).Name : NameOfStatus(statuses.First);

    private static string NameOfStatus(int status) =>
        status switch
        {
            200 => "Ok",
            201 => "Created",
            202 => "Accepted",
            203 => "NonAuthoritativeInformation",
            204 => "NoContent",
            205 => "ResetContent",
            206 => "PartialContent",
            207 => "MultiStatus",
            208 => "AlreadyReported",
            226 => "IMUsed",
            300 => "MultipleChoices",
            301 => "MovedPermanently",
            302 => "Found",
            303 => "SeeOther",
            304 => "NotModified",
            305 => "UseProxy",
            307 => "TemporaryRedirect",
            308 => "PermanentRedirect",
            400 => "BadRequest",
            401 => "Unauthorized",
            402 => "PaymentRequired",
            403 => "Forbidden",
            404 => "NotFound",
            405 => "MethodNotAllowed",
            406 => "NotAcceptable",
            407 => "ProxyAuthenticationRequired",
            408 => "RequestTimeout",
            409 => "Conflict",
            410 => "Gone",
            411 => "LengthRequired",
            412 => "PreconditionFailed",
            413 => "RequestEntityTooLarge",
            414 => "RequestUriTooLong",
            415 => "UnsupportedMediaType",
            416 => "RequestedRangeNotSatisfiable",
            417 => "ExpectationFailed",
            421 => "MisdirectedRequest",
            422 => "UnprocessableEntity",
            423 => "Locked",
            424 => "FailedDependency",
            426 => "UpgradeRequired",
            428 => "PreconditionRequired",
            429 => "TooManyRequests",
            431 => "RequestHeaderFieldsTooLarge",
            451 => "UnavailableForLegalReasons",
            500 => "InternalServerError",
            501 => "NotImplemented",
            502 => "BadGateway",
            503 => "ServiceUnavailable",
            504 => "GatewayTimeout",
            505 => "HttpVersionNotSupported",
            506 => "VariantAlsoNegotiates",
            507 => "InsufficientStorage",
            508 => "LoopDetected",
            510 => "NotExtended",
            511 => "NetworkAuthenticationRequired",
            _ => NumberPrefix + status.ToString(CultureInfo.InvariantCulture),
        };
}
