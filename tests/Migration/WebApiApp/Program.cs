using System;
using System.Linq;
using System.Net.Http;
using System.Text;
using System.Threading.Tasks;
using System.Web.Http;
using ResultGen;

namespace Shop
{
    /// <summary>Prints the response of each action to each request, one to a line.</summary>
    public static class Program
    {
        private static readonly string[] Queries = { "id=0", "id=1", "id=x" };
        private static readonly string[] Accepts = { "", "application/json", "application/xml" };
        private static readonly string[] NoBody = { null };
        private static readonly string[] Bodies = { null, "{\"Id\":1,\"Name\":\"Cup\"}", "{\"Id\":1}", "{" };

        public static async Task Main()
        {
            var config = new HttpConfiguration();
            config.UseResultGen(o => o.RejectInvalidModelState = false);
            config.MapHttpAttributeRoutes();
            config.EnsureInitialized();
            using var client = new HttpClient(new HttpServer(config));

            var requests =
                from action in config
                    .Services.GetApiExplorer()
                    .ApiDescriptions.OrderBy(action => action.RelativePath, StringComparer.Ordinal)
                from query in Queries
                from accept in Accepts
                from body in action.HttpMethod == HttpMethod.Get ? NoBody : Bodies
                select (action.HttpMethod, Path: $"{action.RelativePath.Split('?')[0]}?{query}", accept, body);
            foreach (var (method, path, accept, body) in requests)
            {
                using var request = new HttpRequestMessage(method, "http://localhost/" + path);
                request.Content = body == null ? null : new StringContent(body, Encoding.UTF8, "application/json");
                if (accept.Length > 0)
                {
                    request.Headers.Add("Accept", accept);
                }

                using var response = await client.SendAsync(request);
                Console.WriteLine($"{path} [{accept}] [{body}] {await DescribeAsync(response)}");
            }
        }

        // Vary is a deliberate difference, and the length is a header only once something has asked for it.
        private static async Task<string> DescribeAsync(HttpResponseMessage response)
        {
            var content = response.Content ?? new ByteArrayContent(new byte[0]);
            var headers = response
                .Headers.Concat(content.Headers)
                .Where(header => header.Key is not ("Vary" or "Content-Length"))
                .Select(header => $"{header.Key}: {string.Join("|", header.Value)}")
                .OrderBy(header => header, StringComparer.Ordinal)
                .ToList();
            return $"{(int)response.StatusCode} {response.ReasonPhrase} [{string.Join("; ", headers)}] {await content.ReadAsStringAsync()}";
        }
    }
}
