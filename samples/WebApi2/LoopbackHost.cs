using System.Net;
using System.Net.Http;
using System.Net.Sockets;
using System.Web.Http;

namespace WebApi2;

/// <summary>Stands in for IIS or OWIN, so that the sample runs wherever .NET Framework or Mono does.</summary>
public static class LoopbackHost
{
    /// <summary>Serves until the process ends. Port 0 takes any free one.</summary>
    public static async Task RunAsync(HttpConfiguration config, int port)
    {
        var address = $"http://127.0.0.1:{(port == 0 ? FreePort() : port)}";
        using var server = new HttpMessageInvoker(new HttpServer(config));
        using var listener = new HttpListener { Prefixes = { address + "/" } };
        listener.Start();
        Console.WriteLine($"Now listening on: {address}");
        while (true)
        {
            _ = ServeAsync(server, await listener.GetContextAsync());
        }
    }

    private static int FreePort()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.LocalEndPoint).Port;
    }

    private static async Task ServeAsync(HttpMessageInvoker server, HttpListenerContext context)
    {
        using var request = Read(context.Request);
        try
        {
            using var response = await server.SendAsync(request, CancellationToken.None);
            await WriteAsync(response, context.Response);
        }
        catch (Exception exception)
        {
            Console.Error.WriteLine(exception);
            context.Response.Abort();
        }
        finally
        {
            request.DisposeRequestResources();
        }
    }

    private static HttpRequestMessage Read(HttpListenerRequest source)
    {
        var request = new HttpRequestMessage(new HttpMethod(source.HttpMethod), source.Url)
        {
            Content = source.HasEntityBody ? new StreamContent(source.InputStream) : new ByteArrayContent([]),
        };
        foreach (var name in source.Headers.AllKeys)
        {
            if (!request.Headers.TryAddWithoutValidation(name, source.Headers[name]))
            {
                request.Content.Headers.TryAddWithoutValidation(name, source.Headers[name]);
            }
        }

        return request;
    }

    private static async Task WriteAsync(HttpResponseMessage response, HttpListenerResponse target)
    {
        var content = response.Content ?? new ByteArrayContent([]);
        target.StatusCode = (int)response.StatusCode;
        foreach (var header in response.Headers.Concat(content.Headers).Where(header => header.Key != "Content-Length"))
        {
            foreach (var value in header.Value)
            {
                target.Headers.Add(header.Key, value);
            }
        }

        if (content.Headers.ContentLength is { } length)
        {
            target.ContentLength64 = length;
        }

        await content.CopyToAsync(target.OutputStream);
        target.Close();
    }
}
