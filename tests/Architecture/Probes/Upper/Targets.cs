namespace ResultGen.Architecture.Tests.Probes;

internal static class Target
{
    public static int Read() => 1;

    internal sealed class Nested;
}

internal interface ITarget;

internal sealed class Target<T>;

internal sealed partial class Split
{
    public int Upper() => 1;
}
