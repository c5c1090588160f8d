using System.Linq.Expressions;
using System.Reflection;

namespace ResultGen.Parity.Harness;

public static class Handlers
{
    /// <summary>A method as a minimal API handler, with its own signature and attributes.</summary>
    public static Delegate Of(object owner, MethodInfo method)
    {
        Type[] signature = [.. method.GetParameters().Select(parameter => parameter.ParameterType), method.ReturnType];
        return method.CreateDelegate(Expression.GetDelegateType(signature), owner);
    }
}
