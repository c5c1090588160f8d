using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace ResultGen.Cases;

/// <summary>The type arguments that <c>nameof(T)</c> and open generic types in a check-only method's attributes stand for.</summary>
internal sealed class GenericScope
{
    private const string Justification = "Generic actions belong to controllers, which cannot be trimmed.";

    private readonly List<string> parameterNames = [];
    private readonly List<Type> arguments = [];

    public GenericScope(IEnumerable<ICustomAttributeProvider> levels)
    {
        foreach (var level in levels)
        {
            if (level is MethodInfo { IsGenericMethod: true } method)
            {
                Add(method.GetGenericMethodDefinition().GetGenericArguments(), method.GetGenericArguments());
            }
            else if (level is Type { IsGenericType: true } type)
            {
                Add(type.GetGenericTypeDefinition().GetGenericArguments(), type.GetGenericArguments());
            }
        }
    }

    public Type ArgumentFor(string parameterName)
    {
        var index = parameterNames.IndexOf(parameterName);
        return index < 0 ? typeof(object) : arguments[index];
    }

    /// <summary>Closes an open generic type over the arguments, in order.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = Justification)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = Justification)]
    public Type Close(Type type)
    {
        if (!type.IsGenericTypeDefinition)
        {
            return type;
        }

        var arity = type.GetGenericArguments().Length;
        return arity <= arguments.Count ? type.MakeGenericType([.. arguments.Take(arity)]) : typeof(object);
    }

    private void Add(Type[] parameters, Type[] given)
    {
        parameterNames.AddRange(parameters.Select(parameter => parameter.Name));
        arguments.AddRange(given);
    }
}
