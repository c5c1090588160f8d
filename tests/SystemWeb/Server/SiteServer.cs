using System.Net;
using System.Net.Sockets;
using System.Web;
using System.Web.Hosting;

namespace Server;

/// <summary>Stands in for IIS. It runs from a site's bin folder, and serves that site with System.Web on a free loopback port.</summary>
public class SiteServer : MarshalByRefObject
{
    public static void Main()
    {
        var site = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, ".."));
        ((SiteServer)ApplicationHost.CreateApplicationHost(typeof(SiteServer), "/", site)).Run();
    }

    public void Run()
    {
        var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        var address = $"http://{probe.LocalEndpoint}";
        probe.Stop();

        using var listener = new HttpListener { Prefixes = { address + "/" } };
        listener.Start();
        Console.WriteLine($"Now listening on: {address}");
        while (true)
        {
            HttpRuntime.ProcessRequest(new ListenerWorkerRequest(listener.GetContext()));
        }
    }
}
