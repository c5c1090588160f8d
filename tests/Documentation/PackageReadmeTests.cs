using ResultGen.Documentation.Tests.Exchanges;
using ResultGen.Documentation.Tests.Pages;

namespace ResultGen.Documentation.Tests;

public class PackageReadmeTests
{
    public const string Readme = "src/Packaging/README.md";

    [Fact]
    public async Task The_response_in_the_readme_of_the_packages_is_what_its_example_sends()
    {
        // The readme cannot name its own sample, because a feed may show an HTML comment as text.
        var faults = await PageCheck.Run("<!-- sample: tests/Package/Example -->\n" + Page.Read(Readme));

        Assert.True(faults.Count == 0, string.Join("\n\n", faults));
    }
}
