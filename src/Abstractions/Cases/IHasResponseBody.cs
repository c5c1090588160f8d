namespace ResultGen;

/// <summary>An exception that carries the body of its response. A case of that body's type that lists it in <c>Catches</c> sends that body.</summary>
/// <typeparam name="TBody">The body's type.</typeparam>
public interface IHasResponseBody<out TBody>
{
    /// <summary>The body to send. The client sees it in every environment.</summary>
    TBody ResponseBody { get; }
}
