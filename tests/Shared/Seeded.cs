using CsCheck;

namespace ResultGen.Tests;

internal static class Seeded
{
    /// <summary>The same values on every run. CsCheck's own seed fixes only the first of them.</summary>
    public static IEnumerable<T> Take<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(stream: 1, seed: 9110);
        for (var index = 0; index < count; index++)
        {
            yield return generator.Generate(random, null, out _);
        }
    }
}
