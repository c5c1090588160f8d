namespace ResultGen.CompilerHarness;

/// <summary>As much of ASP.NET Web API 2, and of its host package, as the compiler side looks at.</summary>
internal static class WebApiStandIn
{
    private const string Source = """
        using System.Net;
        using System.Net.Http;
        using System.Web.Http.Results;

        namespace ResultGen
        {
            public interface IResultUnion : System.Web.Http.IHttpActionResult { }
        }

        namespace ResultGen.CompilerServices
        {
            public abstract class WebApiUnion : ResultUnion, System.Web.Http.IHttpActionResult
            {
                protected WebApiUnion(ResponseCase description, object? body) : base(description, body) { }
                protected WebApiUnion(ResponseCase description, int statusCode, object? body) : base(description, statusCode, body) { }
            }
        }

        namespace System.Net.Http
        {
            public static class HttpRequestMessageExtensions
            {
                public static HttpResponseMessage CreateResponse(this HttpRequestMessage request) => new();
                public static HttpResponseMessage CreateResponse(this HttpRequestMessage request, HttpStatusCode statusCode) => new();
                public static HttpResponseMessage CreateResponse<T>(this HttpRequestMessage request, T value) => new();
                public static HttpResponseMessage CreateResponse<T>(this HttpRequestMessage request, HttpStatusCode statusCode, T value) => new();
                public static HttpResponseMessage CreateErrorResponse(this HttpRequestMessage request, HttpStatusCode statusCode, string message) => new();
            }
        }

        namespace System.Web.Http
        {
            public interface IHttpActionResult { }
            public class HttpError
            {
                public HttpError() { }
                public HttpError(string message) { }
            }
            public sealed class NonActionAttribute : Attribute { }
            public class HttpResponseException : Exception
            {
                public HttpResponseException(HttpStatusCode statusCode) { }
                public HttpResponseException(HttpResponseMessage response) { }
            }
            public abstract class ApiController
            {
                public HttpRequestMessage Request { get; } = new();
                protected internal virtual OkNegotiatedContentResult<T> Ok<T>(T content) => new();
                protected internal virtual UnauthorizedResult Unauthorized(params System.Net.Http.Headers.AuthenticationHeaderValue[] challenges) => new();
                protected internal CreatedNegotiatedContentResult<T> Created<T>(string location, T content) => new();
                protected internal virtual NotFoundResult NotFound() => new();
                protected internal virtual BadRequestErrorMessageResult BadRequest(string message) => new();
                protected internal virtual StatusCodeResult StatusCode(HttpStatusCode status) => new();
                protected internal virtual NegotiatedContentResult<T> Content<T>(HttpStatusCode statusCode, T value) => new();
            }
        }

        namespace System.Web.Http.Results
        {
            public class OkNegotiatedContentResult<T> : IHttpActionResult { }
            public class NegotiatedContentResult<T> : IHttpActionResult { }
            public class CreatedNegotiatedContentResult<T> : IHttpActionResult { }
            public class UnauthorizedResult : IHttpActionResult { }
            public class NotFoundResult : IHttpActionResult { }
            public class BadRequestErrorMessageResult : IHttpActionResult { }
            public class StatusCodeResult : IHttpActionResult { }
        }
        """;

    private static readonly MetadataReference Library = new TestProject(Source)
    {
        Name = "WebApi",
        UsesAspNetCore = false,
        HasPrelude = false,
    }
        .Build()
        .AsReference();

    /// <summary>A C# 9 project that references only this host.</summary>
    public static TestProject Project(string source) =>
        new("using System; using System.Net; using System.Web.Http; using ResultGen;\n" + source)
        {
            Language = LanguageVersion.CSharp9,
            UsesAspNetCore = false,
            HasPrelude = false,
            ExtraReferences = [Library],
        };
}
