using ResultGen.HttpFiles;

namespace ResultGen.Documentation.Tests;

/// <summary>Sends each sample's .http file to the running sample, in the environment that <c>dotnet run</c> gives it.</summary>
public class HttpFileTests
{
    [Theory]
    [InlineData("Catalog", "Development")]
    [InlineData("Gateway", "Development")]
    [InlineData("NativeAot", "Production")]
    public async Task A_sample_answers_as_its_http_file_says(string name, string environment)
    {
        using var sample = new RunningSample(name, environment);
        var address = await sample.WaitForAddress(Stream.Null);

        Assert.Empty(await HttpFile.Send(HttpFileOf(name), address));
    }

    [Fact]
    public async Task The_http_file_of_the_Catalog_sample_can_be_sent_again()
    {
        using var sample = new RunningSample("Catalog", "Development");
        var address = await sample.WaitForAddress(Stream.Null);
        await HttpFile.Send(HttpFileOf("Catalog"), address);

        Assert.Empty(await HttpFile.Send(HttpFileOf("Catalog"), address));
    }

    [Fact]
    public async Task The_http_file_of_another_sample_is_reported_as_unmet()
    {
        using var sample = new RunningSample("NativeAot", "Production");
        var address = await sample.WaitForAddress(Stream.Null);

        var unmet = await HttpFile.Send(HttpFileOf("Gateway"), address);

        Assert.Contains(unmet, report => report.Contains("expected 201", StringComparison.Ordinal));
        Assert.Contains(unmet, report => report.Contains("expected Retry-After: 3600", StringComparison.Ordinal));
        Assert.Contains(unmet, report => report.Contains("expected body has", StringComparison.Ordinal));
    }

    private static string HttpFileOf(string name) => Path.Combine(RunningSample.FolderOf(name), name + ".http");
}
