using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace ResultGen.Cases;

/// <summary>Finds, by reflection, the places whose attributes apply to a method.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2062", Justification = Justification)]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = Justification)]
[UnconditionalSuppressMessage("Trimming", "IL2072", Justification = Justification)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Justification)]
internal static class AttributeLevels
{
    private const string Justification = "Overrides and interface actions belong to controllers, which cannot be trimmed.";

    private static readonly Type[] Annotations =
    [
        typeof(ReturnsAttribute),
        typeof(ReturnsHeaderAttribute),
        typeof(ReturnsCasesOfAttribute),
    ];

    /// <summary>The method itself if it is annotated, else the annotated method that it overrides or implements.</summary>
    public static MethodInfo? AnnotatedDeclaration(MethodInfo method) => Declarations(method).FirstOrDefault(IsAnnotated);

    /// <summary>The method, its containing types with their base classes, and the assembly: nearest first.</summary>
    public static IEnumerable<ICustomAttributeProvider> Around(MethodInfo method)
    {
        yield return method;
        for (var container = method.DeclaringType; container is not null; container = container.DeclaringType)
        {
            for (var type = container; type is not null; type = type.BaseType)
            {
                yield return type;
            }
        }

        yield return method.Module.Assembly;
    }

    private static bool IsAnnotated(MethodInfo method) => Annotations.Any(annotation => method.IsDefined(annotation, inherit: false));

    private static IEnumerable<MethodInfo> Declarations(MethodInfo method)
    {
        yield return method;
        if (!method.IsVirtual || method.ReflectedType is not { IsClass: true } owner)
        {
            yield break;
        }

        var slot = method.GetBaseDefinition().MethodHandle;
        for (var type = method.DeclaringType!.BaseType; type is not null; type = type.BaseType)
        {
            foreach (var overridden in type.GetMethods().Where(candidate => candidate.GetBaseDefinition().MethodHandle == slot))
            {
                yield return overridden;
            }
        }

        foreach (var implemented in owner.GetInterfaces())
        {
            var map = owner.GetInterfaceMap(implemented);
            var index = Array.IndexOf(map.TargetMethods, method);
            if (index >= 0)
            {
                yield return map.InterfaceMethods[index];
            }
        }
    }
}
