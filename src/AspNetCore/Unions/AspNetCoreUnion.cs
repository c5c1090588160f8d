using System.ComponentModel;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using ResultGen.Mvc;
using ResultGen.Problems;
using ResultGen.Sending;
using ResultGen.Unions;
using ResultGen.Writers;

namespace ResultGen.CompilerServices;

/// <summary>The base class of generated unions in ASP.NET Core, for controllers and minimal APIs alike.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class AspNetCoreUnion : ResultUnion, IResult, IStatusCodeHttpResult, IConvertToActionResult
{
    /// <inheritdoc cref="ResultUnion(ResponseCase, object)"/>
    protected AspNetCoreUnion(ResponseCase description, object? body)
        : base(description, body, description.Statuses.IsRange ? WrappedBody.StatusOf(body) : null) { }

    /// <inheritdoc cref="ResultUnion(ResponseCase, int, object)"/>
    protected AspNetCoreUnion(ResponseCase description, int statusCode, object? body)
        : base(description, statusCode, body) { }

    int? IStatusCodeHttpResult.StatusCode => StatusCode;

    /// <summary>Sends the status, the headers and the negotiated body.</summary>
    /// <param name="httpContext">The request to answer.</param>
    /// <returns>A task that ends when the response is written.</returns>
    public Task ExecuteAsync(HttpContext httpContext)
    {
        ArgumentNullException.ThrowIfNull(httpContext);
        return CaseSender.SendAsync(httpContext, this);
    }

    /// <summary>Gives the result as MVC sees it: an <see cref="ObjectResult"/> when there is a body.</summary>
    /// <returns>A new adapter, which result filters may change.</returns>
    public IActionResult ToActionResult() => ActionResults.For(this);

    IActionResult IConvertToActionResult.Convert() => ToActionResult();

    /// <summary>Describes an endpoint that returns this union. For generated code only.</summary>
    /// <param name="cases">The union's cases.</param>
    /// <param name="method">The action or handler.</param>
    /// <param name="builder">The endpoint.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected static void DescribeEndpoint(ResponseCase[] cases, MethodInfo method, EndpointBuilder builder) =>
        UnionEndpoint.Describe(cases, method, builder);

    private protected override Dictionary<string, object?>? BodyMembers() =>
        UntypedBody is ProblemDetails problem ? ProblemMembers.Of(problem) : base.BodyMembers();
}
