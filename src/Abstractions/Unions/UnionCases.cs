using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using ResultGen.CompilerServices;

namespace ResultGen.Cases;

/// <summary>Finds the cases of a generated union from its type, for hosts that have no instance in hand.</summary>
internal static class UnionCases
{
    /// <summary>The private static field that the generator gives every union.</summary>
    private const string FieldName = "DeclaredCases";

    /// <summary>The cases of the union that a method returns, bare or inside a task, or null if it returns none.</summary>
    [RequiresUnreferencedCode("Reads a private field of the union.")]
    public static ResponseCase[]? TryRead(Type? returnType)
    {
        if (returnType is { IsGenericType: true, Namespace: "System.Threading.Tasks" })
        {
            returnType = returnType.GetGenericArguments()[0];
        }

        for (var type = returnType; type is not null && type.IsSubclassOf(typeof(ResultUnion)); type = type.BaseType)
        {
            if (DeclaredBy(type) is { } cases)
            {
                return cases;
            }
        }

        return null;
    }

    /// <summary>The cases of this very type, or null if it is no union, or an open generic one.</summary>
    public static ResponseCase[]? DeclaredBy([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.NonPublicFields)] Type type)
    {
        var field = type.GetField(FieldName, BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.DeclaredOnly);
        return type.ContainsGenericParameters ? null : field?.GetValue(null) as ResponseCase[];
    }
}
