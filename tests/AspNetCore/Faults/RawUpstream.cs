using System.Net;
using System.Net.Sockets;
using System.Text;

namespace ResultGen.AspNetCore.Tests.Faults;

/// <summary>A loopback server for one request, which sends exactly the bytes that a test gives it.</summary>
internal sealed class RawUpstream : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private Socket connection;
    private TrackedResponse tracked;

    public RawUpstream() => listener.Start();

    public Uri Address => new($"http://{listener.LocalEndpoint}/");

    public TaskCompletionSource HeadWasRead { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task<int> Disposals => tracked.Disposals.Count();

    public async Task Answer(string headers, params byte[] body)
    {
        connection = await listener.AcceptSocketAsync();
        await connection.ReceiveAsync(new byte[4096]);
        await connection.SendAsync((byte[])[.. Encoding.ASCII.GetBytes($"HTTP/1.1 409 Conflict\r\n{headers}\r\n\r\n"), .. body]);
        await HeadWasRead.Task;
    }

    public void Reset() => connection.Close(timeout: 0);

    public HttpResponseMessage Track(HttpResponseMessage response) =>
        tracked = new TrackedResponse(response.StatusCode) { Content = response.Content };

    public void Dispose()
    {
        connection?.Dispose();
        listener.Dispose();
    }
}
