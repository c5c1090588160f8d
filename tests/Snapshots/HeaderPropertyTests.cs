namespace ResultGen.Snapshots.Tests;

public sealed class HeaderPropertyTests
{
    private const string Types = """
        public readonly record struct Sku(string Text) { public static Sku Parse(string text) => new(text); public override string ToString() => Text; }
        public class Opaque { public override string ToString() => "opaque"; }
        """;

    [Theory]
    [InlineData("int", "-7", "int?")]
    [InlineData("int?", "7", "int?")]
    [InlineData("double", "0.1", "double?")]
    [InlineData("decimal", "1234.50m", "decimal?")]
    [InlineData("bool", "true", "bool?")]
    [InlineData("string", "\"a, b\"", "string")]
    [InlineData("Guid", "new Guid(\"00000001-0002-0003-0004-000000000005\")", "Guid?")]
    [InlineData("FileShare", "FileShare.Read | FileShare.Delete", "FileShare?")]
    [InlineData("DateTimeOffset", "DateTimeOffset.UnixEpoch", "DateTimeOffset?")]
    [InlineData("DateTime", "DateTime.UnixEpoch", "DateTime?")]
    [InlineData("DateOnly", "new DateOnly(2024, 3, 5)", "DateOnly?")]
    [InlineData("TimeOnly", "new TimeOnly(14, 30)", "TimeOnly?")]
    [InlineData("TimeSpan", "TimeSpan.FromMinutes(2)", "TimeSpan?")]
    [InlineData("Uri", "new Uri(\"/items/7\", UriKind.Relative)", "Uri")]
    [InlineData("Version", "new Version(1, 2)", "Version")]
    [InlineData("Sku", "new Sku(\"MUG-1\")", "Sku?")]
    [InlineData("byte[]", "new byte[] { 1, 2 }", "byte[]", "System.Linq.Enumerable.SequenceEqual(value, read!)")]
    [InlineData("List<int>", "new List<int> { 1, 2 }", "IReadOnlyList<int>", "read is [1, 2]")]
    [InlineData("string[]", "new[] { \"a\", \"b\" }", "IReadOnlyList<string>", "read is [\"a\", \"b\"]")]
    [InlineData("DateTime[]", "new[] { DateTime.UnixEpoch }", "string", "read == \"Thu, 01 Jan 1970 00:00:00 GMT\"")]
    [InlineData("Opaque", "new Opaque()", "string", "read == \"opaque\"")]
    public async Task A_property_gives_back_what_its_builder_was_given_and_else_null(
        string declared,
        string value,
        string type,
        string check = "Equals(value, read)"
    )
    {
        var build = await new TestProject(
            $$"""
            {{Types}}
            [Returns(200), ReturnsHeader(200, "X-Value", typeof({{declared}}))]
            public partial class U : IPortableUnion;

            public static class Probe
            {
                public static object Run()
                {
                    var value = {{value}};
                    var read = U.Ok().WithValue(value).Value;
                    return (typeof(U.OkCase).GetProperty("Value")!.PropertyType == typeof({{type}}), {{check}}, U.Ok().Value is null);
                }
            }
            """
        ).Build().CleanAsync();

        Assert.Equal("(True, True, True)", build.Run());
    }

    [Theory]
    [InlineData("X-Status-Code", "c.StatusCodeHeader + c.StatusCode", "207")]
    [InlineData("Ok", "c.OkHeader", "7")]
    [InlineData("Own", "c.Own + c.OwnHeader", "own7")]
    [InlineData("Extension", "c.Extension() + c.Extension", "extension7")]
    [InlineData("3d", "c.Header3d", "7")]
    public async Task A_property_takes_no_name_that_already_means_something(string header, string expression, string expected)
    {
        var build = await new TestProject(
            $$"""
            [Returns(200), ReturnsHeader(200, "{{header}}", typeof(int), Required = true)]
            public partial class U : IResultUnion { public string Own => "own"; }

            public static class Probe
            {
                public static string Extension(this U result) => "extension";
                public static object Run() { var c = U.Ok(7); return {{expression}}; }
            }
            """
        ).Build().CleanAsync();

        Assert.Equal(expected, build.Run());
    }
}
