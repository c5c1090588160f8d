using System.IO.Compression;
using System.Net.Http.Formatting;
using System.Web.Http.ExceptionHandling;
using System.Web.Http.Filters;
using System.Web.Http.Results;
using Newtonsoft.Json.Serialization;

namespace ResultGen.WebApi.Tests.Parity;

/// <summary>What apps put beside their actions. Each notes its runs in the list that it is given.</summary>
internal static class Neighbours
{
    public static readonly Dictionary<string, Action<HttpConfiguration, List<string>>> All = new()
    {
        ["nothing"] = (_, _) => { },
        ["camel case"] = (config, _) =>
            config.Formatters.JsonFormatter.SerializerSettings.ContractResolver = new CamelCasePropertyNamesContractResolver(),
        ["no XML"] = (config, _) => config.Formatters.Remove(config.Formatters.XmlFormatter),
        ["XmlSerializer"] = (config, _) => config.Formatters.XmlFormatter.UseXmlSerializer = true,
        ["tracing"] = (config, _) => new TraceRecorder().AddTo(config),
        ["JSON-only negotiator"] = (config, _) => config.Services.Replace(typeof(IContentNegotiator), new JsonOnlyNegotiator()),
        ["derived negotiator"] = (config, _) => config.Services.Replace(typeof(IContentNegotiator), new PreferXmlNegotiator()),
        ["header handler"] = (config, runs) => config.MessageHandlers.Add(new AfterHandler(response => Stamp(response, runs))),
        ["first handler changes the value"] = (config, _) => config.MessageHandlers.Insert(0, new AfterHandler(Rename)),
        ["envelope handler"] = (config, _) => config.MessageHandlers.Add(new AfterHandler(Wrap)),
        ["compressing handler"] = (config, _) => config.MessageHandlers.Add(new CompressingHandler()),
        ["handler turns GET into HEAD"] = (config, _) => config.MessageHandlers.Add(new MethodOverrideHandler(HttpMethod.Head)),
        ["first handler turns GET into HEAD"] = (config, _) => config.MessageHandlers.Insert(0, new MethodOverrideHandler(HttpMethod.Head)),
        ["action filter"] = (config, runs) => config.Filters.Add(new RenamingFilterAttribute(runs)),
        ["authentication filter"] = (config, runs) => config.Filters.Add(new ChallengingFilter(runs)),
        ["exception filter"] = (config, runs) => config.Filters.Add(new AnsweringFilterAttribute(runs)),
        ["exception handler"] = (config, runs) => config.Services.Replace(typeof(IExceptionHandler), new ExceptionHooks(runs)),
        ["exception logger"] = (config, runs) => config.Services.Add(typeof(IExceptionLogger), new ExceptionHooks(runs)),
    };

    private static void Stamp(HttpResponseMessage response, List<string> runs)
    {
        runs.Add($"saw {response.StatusCode} with {(response.Content as ObjectContent)?.ObjectType}");
        response.Headers.Add("Stamp", "yes");
    }

    private static void Rename(HttpResponseMessage response)
    {
        if (response?.Content is ObjectContent<Item> content)
        {
            content.Value = new Item { Name = "Renamed" };
        }
    }

    private static void Wrap(HttpResponseMessage response)
    {
        if (response.TryGetContentValue(out object value))
        {
            response.Content = new ObjectContent<Envelope<object>>(new() { Data = value }, new JsonMediaTypeFormatter());
        }
    }

    private sealed class PreferXmlNegotiator : DefaultContentNegotiator
    {
        public override ContentNegotiationResult Negotiate(
            Type type,
            HttpRequestMessage request,
            IEnumerable<MediaTypeFormatter> formatters
        ) => base.Negotiate(type, request, formatters.OrderBy(formatter => formatter is not XmlMediaTypeFormatter));
    }

    private sealed class CompressingHandler : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            var response = await base.SendAsync(request, cancellationToken);
            if (response.Content is not ObjectContent plain)
            {
                return response;
            }

            using var packed = new MemoryStream();
            using (var gzip = new GZipStream(packed, CompressionMode.Compress))
            {
                gzip.Write(await plain.ReadAsByteArrayAsync(cancellationToken));
            }

            response.Content = new ByteArrayContent(packed.ToArray()) { Headers = { ContentType = plain.Headers.ContentType } };
            response.Content.Headers.ContentEncoding.Add("gzip");
            return response;
        }
    }

    private sealed class RenamingFilterAttribute(List<string> runs) : ActionFilterAttribute
    {
        public override void OnActionExecuted(HttpActionExecutedContext actionExecutedContext)
        {
            runs.Add($"executed with {actionExecutedContext.Response?.StatusCode} {actionExecutedContext.Exception?.GetType()}");
            Rename(actionExecutedContext.Response);
        }
    }

    private sealed class ChallengingFilter(List<string> runs) : IAuthenticationFilter
    {
        public bool AllowMultiple => false;

        public Task AuthenticateAsync(HttpAuthenticationContext context, CancellationToken cancellationToken) => Task.CompletedTask;

        public Task ChallengeAsync(HttpAuthenticationChallengeContext context, CancellationToken cancellationToken)
        {
            context.Result = new StampedResult(context.Result, runs);
            return Task.CompletedTask;
        }
    }

    private sealed class StampedResult(IHttpActionResult inner, List<string> runs) : IHttpActionResult
    {
        public async Task<HttpResponseMessage> ExecuteAsync(CancellationToken cancellationToken)
        {
            var response = await inner.ExecuteAsync(cancellationToken);
            Stamp(response, runs);
            return response;
        }
    }

    private sealed class AnsweringFilterAttribute(List<string> runs) : ExceptionFilterAttribute
    {
        public override void OnException(HttpActionExecutedContext actionExecutedContext)
        {
            runs.Add($"filtered {actionExecutedContext.Exception.GetType()}");
            actionExecutedContext.Response = actionExecutedContext.Request.CreateErrorResponse(HttpStatusCode.BadRequest, "Malformed.");
        }
    }

    /// <summary>It implements the interfaces, whose base classes would hide a second call.</summary>
    private sealed class ExceptionHooks(List<string> runs) : IExceptionHandler, IExceptionLogger
    {
        public Task HandleAsync(ExceptionHandlerContext context, CancellationToken cancellationToken)
        {
            runs.Add($"handled at {context.CatchBlock}");
            context.Result = new ResponseMessageResult(
                context.Request.CreateResponse(HttpStatusCode.ServiceUnavailable, new Failure { Message = "Later." })
            );
            return Task.CompletedTask;
        }

        public Task LogAsync(ExceptionLoggerContext context, CancellationToken cancellationToken)
        {
            runs.Add($"logged at {context.CatchBlock}");
            return Task.CompletedTask;
        }
    }
}
