namespace ResultGen.WebApi.Messages;

/// <summary>What a request was before the app changed it, since a request message is mutable.</summary>
internal static class Arrival
{
    private const string MethodKey = "ResultGen.ClientMethod";
    private const string UriKey = "ResultGen.ServedUri";

    /// <summary>Call it ahead of the app's handlers, which may override the method.</summary>
    public static void RememberMethod(HttpRequestMessage request) => request.Properties[MethodKey] = request.Method;

    /// <summary>Call it behind the app's handlers, which may rewrite the address.</summary>
    public static void RememberUri(HttpRequestMessage request) => request.Properties[UriKey] = request.RequestUri;

    /// <summary>Whether the client itself sent HEAD. Any other client waits for the body that <c>Content-Length</c> promises.</summary>
    public static bool WasHead(HttpRequestMessage request)
    {
        var method = request.Properties.TryGetValue(MethodKey, out var remembered) ? (HttpMethod)remembered : request.Method;
        return method == HttpMethod.Head;
    }

    /// <summary>Whether the action has readdressed the request, as a proxy does to send the same message upstream.</summary>
    public static bool WasForwarded(HttpRequestMessage request) =>
        request.Properties.TryGetValue(UriKey, out var served) && !Equals(served, request.RequestUri);
}
