using System.ComponentModel;

namespace ResultGen.CompilerServices;

/// <summary>Reads a case's body from an <see cref="IHasResponseBody{TBody}"/>, with no reflection. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BodyCarrier
{
    private readonly Type carrierType;
    private readonly Func<Exception, object?> read;

    private BodyCarrier(Type carrierType, Func<Exception, object?> read)
    {
        this.carrierType = carrierType;
        this.read = read;
    }

    /// <summary>Makes the reader for one type of body.</summary>
    /// <typeparam name="TBody">The case's body.</typeparam>
    /// <returns>The reader.</returns>
    public static BodyCarrier Of<TBody>() =>
        new(typeof(IHasResponseBody<TBody>), static exception => ((IHasResponseBody<TBody>)exception).ResponseBody);

    internal bool CanRead(Type exceptionType) => carrierType.IsAssignableFrom(exceptionType);

    internal object? Read(Exception exception) => read(exception);
}
