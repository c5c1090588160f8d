namespace ResultGen.WebApi.Messages;

internal static class ReasonPhrases
{
    /// <summary>The phrase that ASP.NET Core uses. .NET Framework has older names for some statuses, and none for the newer ones.</summary>
    public static string ForStatus(int statusCode) =>
        statusCode switch
        {
            413 => "Payload Too Large",
            414 => "URI Too Long",
            416 => "Range Not Satisfiable",
            421 => "Misdirected Request",
            426 => "Upgrade Required",
            428 => "Precondition Required",
            429 => "Too Many Requests",
            431 => "Request Header Fields Too Large",
            451 => "Unavailable For Legal Reasons",
            505 => "HTTP Version Not Supported",
            506 => "Variant Also Negotiates",
            508 => "Loop Detected",
            510 => "Not Extended",
            511 => "Network Authentication Required",
            _ => FrameworkPhrase(statusCode),
        };

    private static string FrameworkPhrase(int statusCode)
    {
        using var response = new HttpResponseMessage((HttpStatusCode)statusCode);
        return string.IsNullOrEmpty(response.ReasonPhrase) ? "An error has occurred." : response.ReasonPhrase;
    }
}
