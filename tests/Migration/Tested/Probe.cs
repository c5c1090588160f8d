using System;
using System.Linq;
using System.Reflection;
using System.Threading.Tasks;
using Shop.Api;

public abstract class CupTests
{
    protected CupsController Cups => new(Shift);

    protected CupHandlers Handlers => new(Shift);

    internal int Shift { get; set; }
}

/// <summary>Runs each test under each shift, and gives a line for each run.</summary>
public static class Probe
{
    public static string Run()
    {
        var classes = typeof(Probe).Assembly.GetTypes().Where(type => type.BaseType == typeof(CupTests));
        var tests = classes.SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly));
        return string.Join('\n', tests.SelectMany(test => Enumerable.Range(0, 6).Select(shift => Run(test, shift))));
    }

    private static string Run(MethodInfo test, int shift)
    {
        var instance = (CupTests)Activator.CreateInstance(test.DeclaringType!)!;
        instance.Shift = shift;
        var run = Task.Run(() => test.Invoke(instance, null) as Task ?? Task.CompletedTask);
        Task.WaitAny(run);
        return $"{test.DeclaringType!.Name}.{test.Name} {shift} {(run.IsCompletedSuccessfully ? "passed" : "failed")}";
    }
}
