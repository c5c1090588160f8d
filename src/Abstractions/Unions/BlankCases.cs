using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using ResultGen.CompilerServices;

namespace ResultGen.Cases;

/// <summary>Makes the object for a builder's copy. <c>MemberwiseClone</c> calls into the runtime, which takes several times as long.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "An instance of the type exists, so it can be made.")]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The trimmer removes only fields that nothing uses.")]
internal static class BlankCases
{
    private const BindingFlags OwnFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>An instance with no field set, or null if the user's part of the union may have fields that a copy must keep.</summary>
    public static ResultUnion? TryCreate(ResponseCase declared, Type caseType)
    {
#if NET
        // Native AOT hides fields from reflection.
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return null;
        }

        declared.HasUserFields ??= HasFields(caseType);
        return declared.HasUserFields is true ? null : (ResultUnion)RuntimeHelpers.GetUninitializedObject(caseType);
#else
        return null;
#endif
    }

    private static bool HasFields(Type type) =>
        type != typeof(ResultUnion) && (type.GetFields(OwnFields).Length > 0 || HasFields(type.BaseType!));
}
