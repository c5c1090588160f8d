using System.Net;

namespace ResultGen;

/// <summary>Declares one response, with a body, that an action can give.</summary>
/// <typeparam name="TBody">The body's type.</typeparam>
#if NETSTANDARD
// Reflection on .NET Framework throws when it meets a generic attribute, so there only the compiler sees this one.
[System.Diagnostics.Conditional("RESULTGEN_KEEP_GENERIC_ATTRIBUTES")]
#endif
[AttributeUsage(Targets, AllowMultiple = true)]
public sealed class ReturnsAttribute<TBody> : ReturnsAttribute
{
    /// <summary>Declares a response with a body.</summary>
    /// <param name="statusCode">A status from 200 to 599.</param>
    public ReturnsAttribute(int statusCode)
        : base(statusCode, typeof(TBody)) { }

    /// <summary>Declares a response with a body.</summary>
    /// <param name="statusCode">A status from 200 to 599.</param>
    public ReturnsAttribute(HttpStatusCode statusCode)
        : base(statusCode, typeof(TBody)) { }

    /// <summary>Declares a response with a body.</summary>
    /// <param name="range">The statuses that the case may have.</param>
    public ReturnsAttribute(StatusRange range)
        : base(range, typeof(TBody)) { }
}
