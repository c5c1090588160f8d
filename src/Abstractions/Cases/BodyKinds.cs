using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ResultGen.Cases;

/// <summary>Tells the kind of a body at run time, from the list in <see cref="BodyTypeNames"/>.</summary>
internal static class BodyKinds
{
    // Comparing names is too slow to repeat for each request. The keys are weak, so that an assembly can still be unloaded.
    private static readonly ConditionalWeakTable<Type, StrongBox<BodyKind>> Known = new();

    public static BodyKind Of(Type? bodyType) =>
        bodyType is null ? BodyKind.None : Known.GetValue(bodyType, static type => new(BodyTypeNames.Classify(type, IsA))).Value;

    /// <summary>Whether a body is bytes or a stream, which no formatter touches.</summary>
    public static bool IsRaw(Type? bodyType) => Of(bodyType) is BodyKind.Bytes or BodyKind.Stream;

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A host calls the result interfaces, so the trimmer keeps them.")]
    private static bool IsA(Type type, string fullName)
    {
        for (var level = type; level is not null; level = level.BaseType)
        {
            if (level.FullName == fullName)
            {
                return true;
            }
        }

        return Array.Exists(type.GetInterfaces(), implemented => implemented.FullName == fullName);
    }
}
