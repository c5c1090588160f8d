using System.Reflection;
using System.Web.Http.Controllers;

namespace ResultGen.WebApi.Errors;

/// <summary>Reads nullable annotations, for which .NET Framework has no API.</summary>
internal static class NullableParameters
{
    // The value that the compiler records for a reference type written with a question mark.
    private const byte Annotated = 2;

    public static bool AllowsNull(HttpParameterDescriptor parameter)
    {
        if (parameter.ParameterType.IsValueType)
        {
            return true;
        }

        if (parameter is not ReflectedHttpParameterDescriptor reflected)
        {
            return true;
        }

        return FindAnnotation(reflected.ParameterInfo) is Annotated;
    }

    private static object? FindAnnotation(ParameterInfo parameter)
    {
        if (ReadAnnotation(parameter.CustomAttributes, "NullableAttribute") is { } own)
        {
            return own;
        }

        // The compiler leaves the annotation off a parameter that agrees with the default of its method or type.
        for (var scope = parameter.Member; scope is not null; scope = scope.DeclaringType)
        {
            if (ReadAnnotation(scope.CustomAttributes, "NullableContextAttribute") is { } inherited)
            {
                return inherited;
            }
        }

        return null;
    }

    private static object? ReadAnnotation(IEnumerable<CustomAttributeData> attributes, string name)
    {
        var fullName = "System.Runtime.CompilerServices." + name;
        var attribute = attributes.FirstOrDefault(candidate => candidate.AttributeType.FullName == fullName);
        var value = attribute?.ConstructorArguments[0].Value;
        if (value is IEnumerable<CustomAttributeTypedArgument> forEachTypeArgument)
        {
            return forEachTypeArgument.First().Value;
        }

        return value;
    }
}
