using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Net.Http;
using System.Text;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Headers;

namespace ResultGen;

/// <summary>The base class of every generated union: a status, headers and a body, readable with no request.</summary>
public abstract class ResultUnion
{
    private const int BadGateway = 502;

    // A string stands for a Location and nothing else, which is so common that it is spared a list.
    private object headers = ResultHeaders.Empty;

    /// <summary>Creates a case whose status is fixed or comes from its body. For generated code only.</summary>
    /// <param name="description">The case.</param>
    /// <param name="body">Its body, or null.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ResultUnion(ResponseCase description, object? body)
        : this(description, body, ownStatusCode: null) { }

    /// <summary>Creates a case whose status was chosen at run time. For generated code only.</summary>
    /// <param name="description">The case.</param>
    /// <param name="statusCode">A status within the case's range.</param>
    /// <param name="body">Its body, or null.</param>
    /// <exception cref="ArgumentOutOfRangeException">The status is outside the case's range.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ResultUnion(ResponseCase description, int statusCode, object? body)
        : this(description, body, statusCode)
    {
        if (!description.Statuses.Contains(statusCode))
        {
            throw new ArgumentOutOfRangeException(
                nameof(statusCode),
                statusCode,
                $"The case {description.Name} takes a status from {description.Statuses}."
            );
        }
    }

    // A wrapped result sets its own status on the wire, so that status is reported here and not checked.
    private protected ResultUnion(ResponseCase description, object? body, int? ownStatusCode)
    {
        DeclaredCase = description;
        UntypedBody = body;
        StatusCode = body is HttpResponseMessage upstream
            ? RelayedStatus(description, (int)upstream.StatusCode)
            : ownStatusCode ?? description.Statuses.First;
    }

    /// <summary>The status that is sent.</summary>
    public int StatusCode { get; private set; }

    /// <summary>The headers that the factory and the builders have set.</summary>
    public ResultHeaders Headers => headers as ResultHeaders ?? ResultHeaders.Empty.With(HeaderName.Location, headers);

    /// <summary>
    /// For assertion libraries that compare public properties, and see only the lines of <see cref="Headers"/>. C# reserves such
    /// names, so no partial union has this one. Read <c>Headers.LocationRoute</c>.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    [SuppressMessage("Naming", "CA1707", Justification = "See the summary.")]
    [SuppressMessage("Style", "IDE1006", Justification = "See the summary.")]
    public RouteLocation? __LocationRoute => Headers.LocationRoute;

    /// <summary>The body behind a case's typed <c>Body</c>. For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal object? UntypedBody { get; private set; }

    internal ResponseCase DeclaredCase { get; private set; }

    /// <summary>The exception that became this case through <c>Catches</c>, if one did.</summary>
    internal virtual Exception? Caught => null;

    internal bool HasHeaders => !ReferenceEquals(headers, ResultHeaders.Empty);

    /// <summary>The location, if it is the only header.</summary>
    internal string? OnlyLocation => headers as string;

    /// <summary>
    /// Compares the case, the status, the headers and the body. Problems compare by their members; arrays, lists and dictionaries
    /// by their items; and any other body by its own <c>Equals</c>.
    /// </summary>
    /// <param name="obj">The other result.</param>
    /// <returns>Whether they are the same response.</returns>
    public override bool Equals(object? obj)
    {
        if (obj is not ResultUnion other || other.DeclaredCase != DeclaredCase || other.StatusCode != StatusCode)
        {
            return false;
        }

        var hasSameHeaders = Headers.HasSameLinesAs(other.Headers) && Equals(Headers.LocationRoute, other.Headers.LocationRoute);
        return hasSameHeaders && HasBodyOf(other);
    }

    /// <inheritdoc/>
    public override int GetHashCode() => (DeclaredCase, StatusCode, PlainValues.HashOf(BodyMembers() ?? UntypedBody)).GetHashCode();

    /// <summary>Describes the result, as in <c>CreateItemResult.Created (201) { Body = Item { Id = 7 }, Location = /items/7 }</c>.</summary>
    /// <returns>The union, the case, the status, the body and the headers.</returns>
    public override string ToString()
    {
        var parts = Headers.Select(header => $"{header.Key} = {header.Value}").ToList();
        if (DeclaredCase.BodyType is not null)
        {
            parts.Insert(0, "Body = " + DescribeBody());
        }

        if (Headers.LocationRoute is { } route)
        {
            parts.Add($"Location = {route}");
        }

        var union = GetType().BaseType!.Name.Split('`')[0];
        var text = new StringBuilder(union).Append('.').Append(DeclaredCase.Name).Append(" (").Append(StatusCode).Append(')');
        return (parts.Count == 0 ? text : text.Append(" { ").Append(string.Join(", ", parts)).Append(" }")).ToString();
    }

    /// <summary>Gives a converted case the headers of the case it came from. For generated code only.</summary>
    /// <typeparam name="TCase">The new case's type.</typeparam>
    /// <param name="target">The new case.</param>
    /// <param name="source">The case of the other union.</param>
    /// <returns>The new case, or a copy of it with the headers.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected static TCase WithHeadersOf<TCase>(TCase target, ResultUnion source)
        where TCase : ResultUnion
    {
        var sent = (source.headers as ResultHeaders)?.WithoutReceived() ?? source.headers;
        return ReferenceEquals(sent, ResultHeaders.Empty) ? target : (TCase)target.CopyWith(sent);
    }

    /// <summary>Only for a result that has just been made, and that nobody has seen yet.</summary>
    internal void SetHeaders(ResultHeaders all) => headers = all;

    internal ResultUnion CopyWith(string name, object value)
    {
        var isLocation = name == HeaderName.Location && value is string;
        return CopyWith(isLocation && !HasHeaders ? value : Headers.With(name, value));
    }

    /// <summary>The members of a body that is a value although its class does not say so, such as a problem. Null for any other.</summary>
    private protected virtual Dictionary<string, object?>? BodyMembers() => (UntypedBody as HttpProblem)?.Members();

    private bool HasBodyOf(ResultUnion other)
    {
        if (BodyMembers() is not { } members)
        {
            return PlainValues.AreEqual(UntypedBody, other.UntypedBody);
        }

        return UntypedBody!.GetType() == other.UntypedBody?.GetType() && PlainValues.AreEqual(members, other.BodyMembers());
    }

    private string DescribeBody()
    {
        if (BodyMembers() is not { } members)
        {
            return PlainValues.Describe(UntypedBody);
        }

        var shown = members.Select(member => $"{member.Key} = {PlainValues.Describe(member.Value)}");
        return $"{UntypedBody!.GetType().Name} {{ {string.Join(", ", shown)} }}";
    }

    private ResultUnion CopyWith(object newHeaders)
    {
        if (BlankCases.TryCreate(DeclaredCase, GetType()) is { } copy)
        {
            (copy.DeclaredCase, copy.StatusCode, copy.UntypedBody) = (DeclaredCase, StatusCode, UntypedBody);
        }
        else
        {
            copy = (ResultUnion)MemberwiseClone();
        }

        copy.headers = newHeaders;
        return copy;
    }

    private static int RelayedStatus(ResponseCase description, int upstreamStatus) =>
        description.Statuses.Contains(upstreamStatus) ? upstreamStatus : BadGateway;
}
