using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using ResultGen.WebApi.Errors;
using ResultGen.WebApi.Messages;
using ResultGen.WebApi.Pipeline;
using ResultGen.WebApi.Plans;
using ResultGen.WebApi.Writers;

namespace ResultGen.CompilerServices;

/// <summary>The base class of generated unions in ASP.NET Web API 2.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class WebApiUnion : ResultUnion, IHttpActionResult
{
    /// <inheritdoc cref="ResultUnion(ResponseCase, object)"/>
    protected WebApiUnion(ResponseCase description, object? body)
        : base(description, body, description.Statuses.IsRange ? WrappedStatus.Find(body) : null) { }

    /// <inheritdoc cref="ResultUnion(ResponseCase, int, object)"/>
    protected WebApiUnion(ResponseCase description, int statusCode, object? body)
        : base(description, statusCode, body) { }

    /// <summary>
    /// Makes the response to the request that is being served: the status, the headers and the negotiated body. Outside a
    /// request, as in a unit test, it has Web API's default formatters and no <c>Location</c> that needs a route.
    /// </summary>
    /// <param name="cancellationToken">Signals that the client has gone away.</param>
    /// <returns>The response.</returns>
    /// <exception cref="InvalidOperationException">Web API runs the result in an app that has not called <c>UseResultGen</c>.</exception>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Task<HttpResponseMessage> ExecuteAsync(CancellationToken cancellationToken)
    {
        var request = CurrentRequest.TakeForResult();

        // A served request must not be answered with default settings in place of the app's.
        if (request is null && Assembly.GetCallingAssembly() == typeof(ApiController).Assembly)
        {
            throw new InvalidOperationException(
                $"{GetType().BaseType!.Name} has no request to answer. Call config.UseResultGen() where the app sets up its HttpConfiguration."
            );
        }

        request ??= StandInRequest.Create();
        var plan = ActionPlan.ForRequest(request);
        return UnionResponse.CreateAsync(this, new ResponseContext(request, plan, new ErrorWriter(plan), cancellationToken));
    }

    /// <summary>
    /// Describes the result. While a request is being served, the body and the headers are left out, because Web API's
    /// tracing writes this text to the log.
    /// </summary>
    /// <returns>The union, the case and the status and, outside a request, the body and the headers.</returns>
    public override string ToString()
    {
        if (!CurrentRequest.IsBeingServed)
        {
            return base.ToString();
        }

        var union = GetType().BaseType!.Name.Split('`')[0];
        return $"{union}.{DeclaredCase.Name} ({StatusCode})";
    }
}
