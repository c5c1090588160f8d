namespace ResultGen.Snapshots.Tests;

/// <summary>Members of a partial union that have the signature of a generated one.</summary>
public sealed class OwnMemberTests
{
    [Theory]
    [InlineData("Item", "implicit operator U(Item item) => Gone()", "new Item()", 410)]
    [InlineData("Item", "explicit operator U(Item? item) => Gone()", "new Item()", 410)]
    [InlineData("(int Id, int Size)", "implicit operator U((int, int) pair) => Gone()", "(1, 2)", 410)]
    [InlineData("List<object>", "implicit operator U(List<dynamic> rows) => Gone()", "new List<object>()", 410)]
    [InlineData("Item", "implicit operator U(Partial other) => Gone()", "Partial.NotFound()", 410)]
    [InlineData("Item", "implicit operator U(Named other) => Gone()", "Named.Conflict()", 410)]
    [InlineData("Item", "implicit operator U(Error error) => Gone()", "new Item()", 200)]
    [InlineData("Item", "explicit operator Item(U result) => new()", "new Item()", 200)]
    public async Task A_conversion_that_the_user_wrote_replaces_only_its_generated_twin(
        string body,
        string conversion,
        string value,
        int status
    )
    {
        var build = await new TestProject(
            $$"""
            [Returns(404)] public partial class Partial : IResultUnion;

            [Returns(200, typeof({{body}})), Returns(410), ReturnsCasesOf(typeof(Partial)), ReturnsCasesOf(typeof(Named))]
            public partial class U : IResultUnion { public static {{conversion}}; }

            public static class Probe
            {
                [Returns(409)] public static Named Help() => Named.Conflict();
                public static int Run() => ((U){{value}}).StatusCode;
            }
            """
        ).Build().CleanAsync();

        Assert.Equal($"{status}", build.Run());
    }

    [Theory]
    [InlineData("Returns(404)", "NotFound()", "NotFound()", 410)]
    [InlineData("Returns(404, typeof(Error))", "NotFound(Error? body)", "NotFound(new Error())", 410)]
    [InlineData("Returns(404, typeof(ProblemDetails))", "NotFound()", "NotFound()", 410)]
    [InlineData("Returns(404, typeof(ProblemDetails))", "NotFound(string name)", "NotFound(\"a\")", 410)]
    [InlineData("Returns(404, typeof(ProblemDetails))", "NotFound(string name)", "NotFound()", 404)]
    [InlineData("Returns(StatusRange.ServerError)", "ServerError(int status)", "ServerError(500)", 410)]
    [InlineData("Returns(404), ReturnsHeader(404, \"Why\", Required = true)", "NotFound(string why)", "NotFound(\"a\")", 410)]
    [InlineData("Returns(404), ReturnsHeader(404, \"Why\", Required = true)", "NotFound()", "NotFound(\"a\")", 404)]
    [InlineData("Returns(404)", "NotFound<T>()", "NotFound()", 404)]
    public async Task A_factory_that_the_user_wrote_replaces_only_its_generated_twin(string attributes, string own, string call, int status)
    {
        var build = await new TestProject(
            $$"""
            [{{attributes}}, Returns(410)] public partial class U : IResultUnion { public static U {{own}} => Gone(); }
            public static class Probe { public static int Run() => U.{{call}}.StatusCode; }
            """
        ).Build().CleanAsync();

        Assert.Equal($"{status}", build.Run());
    }

    [Fact]
    public async Task An_included_union_may_have_the_conversion()
    {
        var build = await new TestProject(
            """
            [Returns(404)] public partial class Failure : IResultUnion { public static implicit operator R(Failure failure) => R.Gone(); }

            public static class Probe
            {
                [Returns(410), ReturnsCasesOf(typeof(Failure))] public static R Get(Failure failure) => failure;
                public static int Run() => Get(Failure.NotFound()).StatusCode;
            }
            """
        ).Build().CleanAsync();

        Assert.Equal("410", build.Run());
    }
}
