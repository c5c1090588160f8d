using System.Net.Sockets;
using System.Text;

namespace ResultGen.AspNetCore.Tests.Hosting;

/// <summary>
/// An HTTP/1.0 client on a bare socket. It shows the response head as sent, can leave at any moment, and has only the
/// closing of the connection to tell it that a body is complete.
/// </summary>
internal sealed class RawClient : IDisposable
{
    private readonly TcpClient socket = new();

    public static async Task<RawClient> Send(TestApp app, string path)
    {
        var client = new RawClient();
        await client.socket.ConnectAsync(app.Client.BaseAddress.Host, app.Client.BaseAddress.Port);
        await client.socket.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"GET {path} HTTP/1.0\r\n\r\n"));
        return client;
    }

    public async Task ReadSome() => await socket.GetStream().ReadExactlyAsync(new byte[1]);

    public Task<string> ReadToEnd() => new StreamReader(socket.GetStream()).ReadToEndAsync();

    public void Dispose() => socket.Dispose();
}
