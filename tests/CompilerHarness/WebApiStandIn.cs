namespace ResultGen.CompilerHarness;

/// <summary>As much of ASP.NET Web API 2, and of its host package, as the compiler side looks at.</summary>
internal static class WebApiStandIn
{
    private const string Source = """
        using System.Net;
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

        namespace System.Web.Http
        {
            public interface IHttpActionResult { }
            public class HttpError { }
            public abstract class ApiController
            {
                protected internal virtual OkNegotiatedContentResult<T> Ok<T>(T content) => new();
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
