using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace NativeAot;

[Returns(403, typeof(ProblemDetails))]
[ReturnsHeader(403, "Allow", Required = true)]
public partial class ReadOnlyFailure : IResultUnion;

/// <summary>Refuses changes from a client that has said that it only reads.</summary>
public static class ReadOnlyFilter
{
    public static async ValueTask<object?> Invoke(EndpointFilterInvocationContext context, EndpointFilterDelegate next) =>
        context.HttpContext.Request.Headers["Access"] == "read"
            ? ReadOnlyFailure.Forbidden("This client only reads.", allow: "GET")
            : await next(context);
}
