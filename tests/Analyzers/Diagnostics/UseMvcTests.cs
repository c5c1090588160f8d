namespace ResultGen.Analyzers.Tests.Diagnostics;

public sealed class UseMvcTests
{
    private const string Catching = "[Returns(204), Returns(404, Catches = [typeof(FormatException)])]";

    [Theory]
    [InlineData("UseMvc")]
    [InlineData("UseMvcWithDefaultRoute")]
    public async Task Catches_under_UseMvc_with_no_AddResultGen_is_a_warning_that_names_the_call_to_add(string routing)
    {
        var messages = await Markup.CheckAsync(App(Catching, $"{{|RG0025:app.{routing}()|}};"));

        Assert.Equal(
            $"Catches has no effect under {routing}(), which builds no endpoints. Call services.AddResultGen().",
            messages.Single()
        );
    }

    [Theory]
    [InlineData(Catching, "builder.Services.AddResultGen(); app.UseMvc();")]
    [InlineData(Catching, "app.MapControllers();")]
    [InlineData("[Returns(204)]", "app.UseMvc();")]
    public Task UseMvc_gets_no_warning_where_Catches_works_or_is_not_used(string attributes, string startUp) =>
        Markup.CheckAsync(App(attributes, startUp));

    private static string App(string attributes, string startUp) =>
        Markup
            .Controller(
                $$"""
                {{attributes}} public GetResult Get() => GetResult.NoContent();

                static void Configure(Microsoft.AspNetCore.Builder.WebApplicationBuilder builder, Microsoft.AspNetCore.Builder.WebApplication app)
                {
                    {{startUp}}
                }
                """
            )
            .Insert(0, "using Microsoft.Extensions.DependencyInjection; ");
}
