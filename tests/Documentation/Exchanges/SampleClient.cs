using System.Text.Json;

namespace ResultGen.Documentation.Tests.Exchanges;

/// <summary>Starts a sample at the first request for it, and sends it only what a page shows: no cookie, and no second request.</summary>
internal sealed class SampleClient(string name, string environment) : IDisposable
{
    private readonly HttpClient client = new(
        new SocketsHttpHandler
        {
            UseProxy = false,
            UseCookies = false,
            AllowAutoRedirect = false,
        }
    );

    private RunningSample? sample;
    private Task<string>? address;

    public async Task<Message> Send(Message shown)
    {
        sample ??= new RunningSample(name, environment);
        address ??= sample.WaitForAddress(Stream.Null);
        using var request = shown.ToRequest(await address);
        using var response = await client.SendAsync(request);
        return await Message.Receive(response);
    }

    /// <summary>The part of a JSON document that a pointer (RFC 6901) leads to.</summary>
    public async Task<JsonElement> ReadJson(string path, string pointer)
    {
        var response = await Send(Message.Parse($"GET {path}"));
        var element = JsonElement.Parse(response.Body);
        foreach (var segment in pointer.Split('/').Skip(1))
        {
            var key = segment.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal);
            element = Child(element, key) ?? throw new FormatException($"{path} has no \"{key}\" on the way to {pointer}.");
        }

        return element;
    }

    public void Dispose()
    {
        client.Dispose();
        sample?.Dispose();
    }

    private static JsonElement? Child(JsonElement parent, string key) =>
        parent.ValueKind switch
        {
            JsonValueKind.Object when parent.TryGetProperty(key, out var member) => member,
            JsonValueKind.Array when int.TryParse(key, out var index) && index < parent.GetArrayLength() => parent[index],
            _ => null,
        };
}
