using ResultGen.CodeFixes.Migration;

namespace ResultGen.Analyzers.Tests.Fixes;

public sealed class UnknownResponseTests
{
    [Theory]
    [InlineData("Check() ?? NoContent()", 1)]
    [InlineData("b ? StatusCode(n) : NoContent()", 1)]
    [InlineData("b ? Help().ToActionResult() : NoContent()", 0)]
    [InlineData("b ? NotFound() as IActionResult : NoContent()", 0)]
    public async Task The_fix_that_declares_responses_warns_of_each_that_it_cannot_read(string result, int warnings)
    {
        const string Helpers =
            "IActionResult? Check() => n == 1 ? null : NotFound(); [Returns(404)] R Help() => R.NotFound(); bool Flag => b;";
        var source = Markup.Controller($"{Helpers} [HttpDelete] public IActionResult Erase() => {result};");
        var standardError = Console.Error;
        using var output = new StringWriter();
        Console.SetError(output);
        try
        {
            Assert.Contains("[Returns(204)]", (await Fixing.ApplyAsync(new DeclareResponsesFix(), new(source)))[0]);
        }
        finally
        {
            Console.SetError(standardError);
        }

        var lines = output.ToString().Split('\n');
        Assert.Equal(warnings, lines.Count(line => line.Contains("warning RG0102: Erase may return more than it now declares")));
    }
}
