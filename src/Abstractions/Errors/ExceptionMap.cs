using ResultGen.Cases;

namespace ResultGen.Errors;

/// <summary>What the client may see of an exception: a text and, for a validation failure, the messages of each field.</summary>
internal readonly record struct ShownError(string? Detail, Dictionary<string, string[]>? FieldErrors);

/// <summary>The status of a mapped exception, and what the client may see.</summary>
internal readonly record struct MappedException(int StatusCode, ShownError Shown = default);

/// <summary>Maps exceptions to error statuses. A mapping covers subclasses, and the nearest type wins.</summary>
internal sealed class ExceptionMap
{
    private readonly Dictionary<Type, Mapping> mappings = [];

    /// <summary>What the mappings can give: a fixed status, or any error where it is computed.</summary>
    public IEnumerable<(StatusSpan Statuses, bool HasFieldErrors)> Outcomes =>
        mappings.Values.Select(mapping => (mapping.Statuses, mapping.HasFieldErrors));

    public bool IsEmpty => mappings.Count == 0;

    public void Add<TException>(int statusCode, Func<TException, string?>? detail)
        where TException : Exception =>
        mappings[typeof(TException)] = new(Fixed<TException>(statusCode), _ => statusCode, DetailFrom(detail), HasFieldErrors: false);

    public void Add<TException>(Func<TException, int> statusCode, Func<TException, string?>? detail)
        where TException : Exception
    {
        Guard.NotNull(statusCode);
        var anyError = StatusSpan.Of(StatusRange.Error);
        mappings[typeof(TException)] = new(
            anyError,
            exception => statusCode((TException)exception),
            DetailFrom(detail),
            HasFieldErrors: false
        );
    }

    public void AddValidation<TException>(Func<TException, IEnumerable<KeyValuePair<string, string[]>>> fieldErrors, int statusCode)
        where TException : Exception
    {
        Guard.NotNull(fieldErrors);
        ShownError Show(Exception exception) => new(Detail: null, FieldMessages.Merge(fieldErrors((TException)exception)));
        mappings[typeof(TException)] = new(Fixed<TException>(statusCode), _ => statusCode, Show, HasFieldErrors: true);
    }

    /// <summary>Runs the nearest mapping, or returns null if there is none. Throws whatever the mapping throws.</summary>
    /// <param name="exception">The exception.</param>
    /// <param name="farthest">The last base type to look at, if not all of them.</param>
    public MappedException? Apply(Exception exception, Type? farthest = null)
    {
        if (NearestMapped(exception.GetType(), farthest) is not { } type)
        {
            return null;
        }

        var statusCode = mappings[type].StatusCode(exception);
        return IsError(statusCode)
            ? new MappedException(statusCode, mappings[type].Show(exception))
            : throw new InvalidOperationException($"The mapping of {type.Name} gave {statusCode}, which is not a status from 400 to 599.");
    }

    /// <summary>What the nearest mapping shows of an exception whose status a case has chosen.</summary>
    public ShownError Show(Exception exception) =>
        NearestMapped(exception.GetType()) is { } type ? mappings[type].Show(exception) : default;

    /// <summary>Whether an exception of the type, or of a subclass, may come with field errors.</summary>
    public bool MayGiveFieldErrors(Type exceptionType)
    {
        var nearest = NearestMapped(exceptionType);
        return mappings.Any(entry => entry.Value.HasFieldErrors && (entry.Key == nearest || entry.Key.IsSubclassOf(exceptionType)));
    }

    private static bool IsError(int statusCode) => statusCode is >= 400 and <= 599;

    private static StatusSpan Fixed<TException>(int statusCode) =>
        IsError(statusCode)
            ? StatusSpan.Of(statusCode)
            : throw new ArgumentOutOfRangeException(
                nameof(statusCode),
                statusCode,
                $"Map {typeof(TException).Name} to a status from 400 to 599."
            );

    private static Func<Exception, ShownError> DetailFrom<TException>(Func<TException, string?>? detail)
        where TException : Exception => exception => new(detail?.Invoke((TException)exception), FieldErrors: null);

    private Type? NearestMapped(Type exceptionType, Type? farthest = null)
    {
        for (var type = exceptionType; type is not null && type != farthest?.BaseType; type = type.BaseType)
        {
            if (mappings.ContainsKey(type))
            {
                return type;
            }
        }

        return null;
    }

    private sealed record Mapping(
        StatusSpan Statuses,
        Func<Exception, int> StatusCode,
        Func<Exception, ShownError> Show,
        bool HasFieldErrors
    );
}
