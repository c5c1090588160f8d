namespace ResultGen.Architecture.Tests;

/// <summary>Shows that the layer check can fail, on types of one namespace in the two folders under Probes.</summary>
public class ProbeTests
{
    private const string Probes = "ResultGen.Architecture.Tests.Probes";

    private static readonly List<string> Faults = FaultsWith("Probes/Lower", "Probes/Upper");

    [Theory]
    [InlineData("InLambda", "Target")]
    [InlineData("InClosure", "Target")]
    [InlineData("InLocalFunction", "Target")]
    [InlineData("InAsyncMethod", "Target")]
    [InlineData("InAsyncLambda", "Target")]
    [InlineData("InIterator", "Target")]
    [InlineData("InAsyncIterator", "Target")]
    [InlineData("InNestedType", "Target")]
    [InlineData("InGenericType`1", "Target")]
    [InlineData("OfNestedType", "Target")]
    [InlineData("OfGenericType", "Target`1")]
    [InlineData("InTypeTest", "ITarget")]
    [InlineData("InTypeArgument", "ITarget")]
    [InlineData("IInSignature", "ITarget")]
    public void The_layer_check_names_both_types_of_a_use_of_a_higher_folder(string user, string used) =>
        Assert.Contains($"{Probes}.{user} in Probes/Lower uses {Probes}.{used} in Probes/Upper, which is a higher layer.", Faults);

    [Fact]
    public void The_layer_check_passes_a_type_that_uses_no_higher_folder() =>
        Assert.DoesNotContain(Faults, fault => fault.Contains("TargetFree", StringComparison.Ordinal));

    [Fact]
    public void The_layer_check_passes_a_use_of_a_lower_folder() =>
        Assert.DoesNotContain(FaultsWith("Probes/Upper", "Probes/Lower"), fault => fault.Contains(" uses ", StringComparison.Ordinal));

    [Fact]
    public void The_layer_check_reports_a_folder_that_is_not_listed() =>
        Assert.Contains($"{typeof(ProbeTests)} is in ., which is not listed as a layer.", Faults);

    [Fact]
    public void The_layer_check_reports_a_type_with_parts_in_two_folders() =>
        Assert.Contains($"{Probes}.Split has parts in Probes/Lower and Probes/Upper, which makes them depend on each other.", Faults);

    private static List<string> FaultsWith(params string[] folders) =>
        new Layers(Path.Combine(Repository.Root, "tests", "Architecture"), folders).FindFaults(typeof(ProbeTests).Assembly.Location);
}
