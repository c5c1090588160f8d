using System.Collections;
using ResultGen.Headers;

namespace ResultGen;

/// <summary>The headers of a result, in the order they were set. Names ignore case. Immutable.</summary>
/// <remarks>
/// Of a result that was read from a response, every header can be looked up. Enumerating gives only those that the result would send on.
/// </remarks>
public sealed class ResultHeaders : IEnumerable<KeyValuePair<string, string>>
{
    // No header can have this name.
    private const string ReceivedName = " ";

    internal static readonly ResultHeaders Empty = new(null, "", "");

    // A linked list from the newest header back to Empty, so that a builder allocates one node and shares the rest.
    private ResultHeaders(ResultHeaders? previous, string name, object value)
    {
        Previous = previous;
        Name = name;
        Value = value;
    }

    /// <summary>The route or action that <c>Location</c> is made from when the result is sent, if one was given.</summary>
    public RouteLocation? LocationRoute => Name == HeaderName.Location ? Value as RouteLocation : Previous?.LocationRoute;

    internal bool IsEmpty => Previous is null;

    internal ResultHeaders? Previous { get; }

    internal string Name { get; }

    /// <summary>A <see cref="RouteLocation"/> or <see cref="ReceivedHeaders"/>, or else a string or a cookie, whose <c>ToString</c> is the header's text.</summary>
    internal object Value { get; }

    private ReceivedHeaders? Received => Value as ReceivedHeaders ?? Previous?.Received;

    /// <summary>The value of a header, or null if it is not set. Several values are joined by commas.</summary>
    /// <param name="name">The header's name.</param>
    public string? this[string name] => GetValues(name) is { Count: > 0 } values ? string.Join(", ", values) : null;

    /// <summary>Lists the values of a header that can repeat, such as <c>Set-Cookie</c> or <c>Link</c>.</summary>
    /// <param name="name">The header's name.</param>
    /// <returns>One entry for each line of the header; empty if it is not set.</returns>
    public IReadOnlyList<string> GetValues(string name)
    {
        string[] own = [.. this.Where(header => HeaderName.Same(header.Key, name)).Select(header => header.Value)];
        return own.Length == 0 && Received is { } received ? received.LinesOf(name) : own;
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, string>> GetEnumerator()
    {
        var lines = new Stack<KeyValuePair<string, string>>();
        for (var node = this; node.Previous is not null; node = node.Previous)
        {
            if (node.Value is not (RouteLocation or ReceivedHeaders))
            {
                lines.Push(new(node.Name, node.Value.ToString()!));
            }
        }

        return lines.GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static ResultHeaders From(ReceivedHeaders received) => new(Empty, ReceivedName, received);

    internal ResultHeaders WithLines(string name, string[] lines) =>
        HeaderName.Accumulates(name)
            ? lines.Aggregate(this, (headers, line) => headers.With(name, line))
            : With(name, string.Join(", ", lines));

    internal ResultHeaders WithoutReceived() => Without(ReceivedName);

    /// <summary>The text of a header that cannot repeat, found with no allocation.</summary>
    internal string? Find(string name)
    {
        for (var node = this; node.Previous is not null; node = node.Previous)
        {
            if (HeaderName.Same(node.Name, name))
            {
                return node.Value as string;
            }
        }

        return null;
    }

    /// <summary>Only the lines of one header have an order that matters (RFC 9110, section 5.3).</summary>
    internal bool HasSameLinesAs(ResultHeaders other) => LinesByName().SequenceEqual(other.LinesByName());

    internal ResultHeaders With(string name, object value) =>
        new(IsEmpty || HeaderName.Accumulates(name) ? this : Without(name), name, value);

    private IEnumerable<(string Name, string Value)> LinesByName() =>
        this.Select(header => (Name: header.Key.ToUpperInvariant(), header.Value)).OrderBy(line => line.Name, StringComparer.Ordinal);

    internal ResultHeaders Without(string name)
    {
        if (Previous is null)
        {
            return this;
        }

        var rest = Previous.Without(name);
        return HeaderName.Same(Name, name) ? rest
            : ReferenceEquals(rest, Previous) ? this
            : new(rest, Name, Value);
    }
}
