namespace ResultGen.AspNetCore.Tests.Hosting;

public enum HostKind
{
    Controllers,
    MinimalApis,
}

/// <summary>Runs a theory once in each host, before any further arguments.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class BothHostsAttribute(params object[] arguments) : Xunit.Sdk.DataAttribute
{
    public override IEnumerable<object[]> GetData(System.Reflection.MethodInfo testMethod) =>
        Enum.GetValues<HostKind>().Select(host => (object[])[host, .. arguments ?? [null]]);
}
