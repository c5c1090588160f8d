using ResultGen.CompilerServices;

namespace ResultGen.Cases;

internal static class CatchingCases
{
    /// <summary>The case whose <c>Catches</c> names the nearest type of the exception, or null.</summary>
    public static ResponseCase? Find(IEnumerable<ResponseCase> cases, Exception exception)
    {
        for (var type = exception.GetType(); type is not null; type = type.BaseType)
        {
            if (cases.FirstOrDefault(candidate => candidate.Catches.Contains(type)) is { } nearest)
            {
                return nearest;
            }
        }

        return null;
    }
}
