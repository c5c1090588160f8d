using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using ResultGen.Cases;
using ResultGen.CompilerServices;

namespace ResultGen.Client.Cases;

/// <summary>The cases of a union that have a factory. They are found by reflection, since the union may be a server's own.</summary>
internal sealed class ReadableUnion
{
    /// <summary>Keeping a nested type keeps its constructors.</summary>
    public const DynamicallyAccessedMemberTypes Members =
        DynamicallyAccessedMemberTypes.NonPublicFields | DynamicallyAccessedMemberTypes.PublicNestedTypes;

    private ReadableUnion([DynamicallyAccessedMembers(Members)] Type type)
    {
        var declared = UnionCases.DeclaredBy(type)
            ?? throw new InvalidOperationException($"{type} is not a union. Name the union, and not one of its cases.");
        var cases = new List<ReadableCase>();
        foreach (var own in declared.Where(one => !one.FromPipeline))
        {
            cases.Add(new(own, ConstructorOf(type, own)));
        }

        Cases = [.. cases.OrderBy(one => one.Width)];
    }

    /// <summary>Those with one status first, then the ranges from the narrowest.</summary>
    public ReadableCase[] Cases { get; }

    public static ReadableUnion For<[DynamicallyAccessedMembers(Members)] TUnion>() => Known<TUnion>.Value ??= new(typeof(TUnion));

    /// <summary>Whether a case may take the response itself, whose body must then be untouched.</summary>
    public bool Relays(int statusCode) =>
        Array.Exists(Cases, one => one.Kind == BodyKind.Relayed && one.Declared.Statuses.Contains(statusCode));

    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The factories of the union use the same instantiation.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The union's nested types are kept whole.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "The factories of the union use the same instantiation.")]
    private static ConstructorInfo ConstructorOf([DynamicallyAccessedMembers(Members)] Type union, ResponseCase declared)
    {
        var nested = union.GetNestedType(declared.Name + "Case")!;
        var closed = nested.IsGenericTypeDefinition ? nested.MakeGenericType(union.GenericTypeArguments) : nested;
        return closed.GetConstructors(BindingFlags.Instance | BindingFlags.NonPublic)[0];
    }

    private static class Known<TUnion>
    {
        public static ReadableUnion? Value { get; set; }
    }
}

/// <summary>One case, and the way to make it.</summary>
internal sealed class ReadableCase(ResponseCase declared, ConstructorInfo constructor)
{
    private readonly int parameterCount = constructor.GetParameters().Length;
#if NET
    private readonly ConstructorInvoker invoker = ConstructorInvoker.Create(constructor);
#endif

    public ResponseCase Declared => declared;

    public BodyKind Kind { get; } = BodyKinds.Of(declared.BodyType);

    /// <summary>How many statuses it has besides its first.</summary>
    public int Width { get; } = declared.Statuses.Last - declared.Statuses.First;

    public ResultUnion Create(int statusCode, object? body, ResultHeaders headers)
    {
        // The constructor takes a status if the case is a range, and then the body if it has one.
        object?[] arguments = parameterCount switch
        {
            0 => [],
            1 => [Kind == BodyKind.None ? statusCode : body],
            _ => [statusCode, body],
        };
#if NET
        var result = (ResultUnion)invoker.Invoke(arguments.AsSpan());
#else
        var result = (ResultUnion)constructor.Invoke(arguments);
#endif
        result.SetHeaders(headers);
        return result;
    }
}
