using ResultGen.Cases;

namespace ResultGen.Errors;

/// <summary>The status of a mapped exception, and the text that the client may see.</summary>
internal readonly record struct MappedException(int StatusCode, string? Detail);

/// <summary>Maps exceptions to error statuses. A mapping covers subclasses, and the nearest type wins.</summary>
internal sealed class ExceptionMap
{
    private readonly Dictionary<Type, Func<Exception, MappedException>> mappings = [];
    private readonly Dictionary<Type, StatusSpan> statuses = [];

    /// <summary>What the mappings can give: a fixed status, or any error where it is computed.</summary>
    public IEnumerable<StatusSpan> Statuses => statuses.Values;

    public bool IsEmpty => mappings.Count == 0;

    public void Add<TException>(int statusCode, Func<TException, string?>? detail)
        where TException : Exception
    {
        if (!IsError(statusCode))
        {
            throw new ArgumentOutOfRangeException(
                nameof(statusCode),
                statusCode,
                $"Map {typeof(TException).Name} to a status from 400 to 599."
            );
        }

        Add(_ => statusCode, detail);
        statuses[typeof(TException)] = StatusSpan.Of(statusCode);
    }

    public void Add<TException>(Func<TException, int> statusCode, Func<TException, string?>? detail)
        where TException : Exception
    {
        Guard.NotNull(statusCode);
        mappings[typeof(TException)] = exception => new(statusCode((TException)exception), detail?.Invoke((TException)exception));
        statuses[typeof(TException)] = StatusSpan.Of(StatusRange.Error);
    }

    /// <summary>Runs the nearest mapping, or returns null if there is none. Throws whatever the mapping throws.</summary>
    /// <param name="exception">The exception.</param>
    /// <param name="farthest">The last base type to look at, if not all of them.</param>
    public MappedException? Apply(Exception exception, Type? farthest = null)
    {
        for (var type = exception.GetType(); type is not null && type != farthest?.BaseType; type = type.BaseType)
        {
            if (mappings.TryGetValue(type, out var mapping))
            {
                var mapped = mapping(exception);
                return IsError(mapped.StatusCode)
                    ? mapped
                    : throw new InvalidOperationException(
                        $"The mapping of {type.Name} gave {mapped.StatusCode}, which is not a status from 400 to 599."
                    );
            }
        }

        return null;
    }

    private static bool IsError(int statusCode) => statusCode is >= 400 and <= 599;
}
