using System.Diagnostics.CodeAnalysis;

namespace ResultGen;

/// <summary>Declares every case of another union, and an implicit conversion from it.</summary>
/// <param name="unionType">The other union. An open generic type is closed over this union's type parameters.</param>
[AttributeUsage(ReturnsAttribute.Targets, AllowMultiple = true)]
public sealed class ReturnsCasesOfAttribute([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.NonPublicFields)] Type unionType)
    : Attribute
{
    internal Type UnionType { get; } = unionType;
}
