namespace ResultGen.Architecture.Tests.Probes;

// Each type but the last two uses one from the folder above, in one way only.

internal static class InLambda
{
    public static Func<int> Run() => () => Target.Read();
}

internal static class InClosure
{
    public static Func<int> Run(int captured) => () => captured + Target.Read();
}

internal static class InLocalFunction
{
    public static int Run()
    {
        return Local();

        static int Local() => Target.Read();
    }
}

internal static class InAsyncMethod
{
    public static async Task<int> Run() => await Task.FromResult(Target.Read());
}

internal static class InAsyncLambda
{
    public static Func<Task<int>> Run() => async () => await Task.FromResult(Target.Read());
}

internal static class InIterator
{
    public static IEnumerable<int> Run()
    {
        yield return Target.Read();
    }
}

internal static class InAsyncIterator
{
    public static async IAsyncEnumerable<int> Run()
    {
        yield return await Task.FromResult(Target.Read());
    }
}

internal static class InNestedType
{
    internal static class Inner
    {
        public static int Run() => Target.Read();
    }
}

internal sealed class InGenericType<T>
{
    public int Run() => Target.Read();
}

internal static class OfNestedType
{
    public static object Run() => new Target.Nested();
}

internal static class OfGenericType
{
    public static object Run() => new Target<int>();
}

internal static class InTypeTest
{
    public static bool Run(object value) => value is ITarget;
}

internal static class InTypeArgument
{
    public static object Run() => Array.Empty<ITarget>();
}

internal interface IInSignature
{
    Task<ITarget> Run();
}

internal static class TargetFree
{
    public static int Run() => 1;
}

internal sealed partial class Split
{
    public int Lower() => 1;
}
