namespace ResultGen.Migration.Tests;

public class ManualExampleTests
{
    [Fact]
    public async Task The_example_in_the_manual_is_converted_as_shown()
    {
        var project = new TestProject(Migrating.Read("Manual/Before"), Migrating.Read("Manual/Models"), Migrating.Read("App/Usings"))
        {
            HasPrelude = false,
        };

        var converted = await Migrating.ConvertAsync(project);

        Assert.Equal(Migrating.Read("Manual/After"), converted[0]);
    }
}
