using System.Net;
using System.Web;

namespace Server;

/// <summary>Passes one request of an <see cref="HttpListener"/> to System.Web, and its response back.</summary>
internal sealed class ListenerWorkerRequest(HttpListenerContext context) : HttpWorkerRequest
{
    private HttpListenerRequest Request => context.Request;

    private HttpListenerResponse Response => context.Response;

    public override string GetHttpVerbName() => Request.HttpMethod;

    public override string GetHttpVersion() => "HTTP/1.1";

    public override string GetRawUrl() => Request.RawUrl;

    public override string GetUriPath() => Request.Url.AbsolutePath;

    public override string GetFilePath() => GetUriPath();

    public override string GetPathInfo() => "";

    public override string GetQueryString() => Request.Url.Query.TrimStart('?');

    public override string GetAppPath() => "/";

    public override string GetAppPathTranslated() => HttpRuntime.AppDomainAppPath;

    public override string GetFilePathTranslated() => MapPath(GetUriPath());

    public override string MapPath(string virtualPath) => Path.Combine(HttpRuntime.AppDomainAppPath, virtualPath.TrimStart('/'));

    public override string GetLocalAddress() => Request.LocalEndPoint.Address.ToString();

    public override int GetLocalPort() => Request.LocalEndPoint.Port;

    public override string GetRemoteAddress() => Request.RemoteEndPoint.Address.ToString();

    public override int GetRemotePort() => Request.RemoteEndPoint.Port;

    public override string GetKnownRequestHeader(int index) => Request.Headers[GetKnownRequestHeaderName(index)];

    public override string[][] GetUnknownRequestHeaders() => [];

    public override int ReadEntityBody(byte[] buffer, int size) => Request.InputStream.Read(buffer, 0, size);

    public override void SendStatus(int statusCode, string statusDescription) => Response.StatusCode = statusCode;

    public override void SendKnownResponseHeader(int index, string value) =>
        SendUnknownResponseHeader(GetKnownResponseHeaderName(index), value);

    public override void SendUnknownResponseHeader(string name, string value)
    {
        if (name == "Content-Length")
        {
            Response.ContentLength64 = long.Parse(value);
        }
        else
        {
            Response.Headers.Add(name, value);
        }
    }

    public override void SendResponseFromMemory(byte[] data, int length) => Response.OutputStream.Write(data, 0, length);

    public override void SendResponseFromFile(string filename, long offset, long length) => throw new NotSupportedException();

    public override void SendResponseFromFile(IntPtr handle, long offset, long length) => throw new NotSupportedException();

    public override void FlushResponse(bool finalFlush) => Response.OutputStream.Flush();

    public override void EndOfRequest() => Response.Close();
}
