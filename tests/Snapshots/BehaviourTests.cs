using System.Net;
using System.Reflection;

namespace ResultGen.Snapshots.Tests;

/// <summary>Runs generated code.</summary>
public sealed class BehaviourTests
{
    private const string Unions = """
        [Returns(404, typeof(ProblemDetails)), Returns(410), Returns(StatusRange.ServerError, typeof(string))]
        [ReturnsHeader(410, "Sunset", Required = true)]
        public partial class Failure : IResultUnion
        {
            public static readonly Failure Default = NotFound();
        }

        [Returns(200, nameof(T)), Returns(409, typeof(Envelope<>))]
        public partial class Found<T> : IResultUnion;
        """;

    private const string Actions = """
        public class Api
        {
            [Returns(200, typeof(int)), Returns(304), ReturnsHeader(200, "X-Item-Count", typeof(double)), ReturnsCasesOf(typeof(Failure))]
            public static GetResult Get(Failure failure) => failure;

            [ReturnsCasesOf(typeof(Found<string>))]
            public static NameResult Name() => Found<string>.Ok("a");

            [ReturnsCasesOf(typeof(Found<>))]
            public static AnyResult<TKey> Any<TKey>(TKey key) => Found<TKey>.Ok(key);
        }
        """;

    [Theory]
    [InlineData("(GetResult)7", "GetResult.Ok (200) { Body = 7 }")]
    [InlineData("GetResult.Ok(7).WithETag(\"a\").WithItemCount(1.5).Headers[\"X-Item-Count\"]", "1.5")]
    [InlineData("ReferenceEquals(GetResult.NotModified(), GetResult.NotModified())", "True")]
    [InlineData("GetResult.Ok(7).Match(ok: c => c.Body, notModified: _ => 1, notFound: _ => 2, gone: _ => 3, serverError: _ => 4)", "7")]
    [InlineData("GetResult.Gone(\"x\").Match(_ => 0, _ => 1, _ => 2, _ => 3, _ => 4)", "3")]
    [InlineData("GetResult.ServerError(503, \"x\").Match(_ => 0, _ => 1, _ => 2, _ => 3, c => c.StatusCode)", "503")]
    [InlineData("((IValueHttpResult<int>)GetResult.Ok(7)).Value", "7")]
    [InlineData("GetResult.NotFound(\"why\") is { Body: { Status: 404, Detail: \"why\" } }", "True")]
    [InlineData("Failure.Default.StatusCode", "404")]
    [InlineData("Api.Get(Failure.Gone(\"soon\"))", "GetResult.Gone (410) { Sunset = soon }")]
    [InlineData(
        "Api.Get(Failure.ServerError(503, \"busy\").WithRetryAfter(TimeSpan.FromSeconds(2)))",
        "GetResult.ServerError (503) { Body = busy, Retry-After = 2 }"
    )]
    [InlineData("(GetResult)Failure.NotFound(\"why\") is GetResult.NotFoundCase { Body.Detail: \"why\" }", "True")]
    [InlineData("Api.Name()", "NameResult.Ok (200) { Body = a }")]
    [InlineData("Api.Any(5)", "AnyResult.Ok (200) { Body = 5 }")]
    public async Task An_expression_has_its_value_wherever_the_included_unions_live(string expression, string expected)
    {
        var probe = $"public static class Probe {{ public static object? Run() => {expression}; }}";
        var together = await new TestProject(Unions, Actions, probe).Build().CleanAsync();
        var library = new TestProject(Unions) { Name = "Library" }.Build();
        var apart = await new TestProject(
            "global using System; global using Microsoft.AspNetCore.Http; global using ResultGen;",
            Actions,
            probe
        )
        {
            HasPrelude = false,
            ExtraReferences = [library.AsReference()],
        }
            .Build()
            .CleanAsync();

        Assert.Equal(expected, together.Run());
        Assert.Equal(expected, apart.Run(library));
    }

    [Theory]
    [InlineData("IDictionary<string, string[]> given", "new Dictionary<string, string[]>()", "own")]
    [InlineData("IEnumerable<KeyValuePair<string, string[]>> given", "new Dictionary<string, string[]>()", "own")]
    [InlineData("IReadOnlyDictionary<string, string[]> given", "new Dictionary<string, string[]>()", "own")]
    [InlineData("object given", "new Dictionary<string, string[]>()", "own")]
    [InlineData("Microsoft.AspNetCore.Mvc.ModelBinding.ModelStateDictionary given", "given: new()", "own")]
    [InlineData("Item given", "new Item()", "own")]
    [InlineData("Item given", "new Dictionary<string, string[]> { [\"a\"] = [\"generated\"] }", "generated")]
    [InlineData("Item given", "body: new() { Errors = { [\"a\"] = [\"given\"] } }", "given")]
    public async Task The_factories_for_errors_take_no_call_from_one_that_the_user_wrote(string parameter, string argument, string expected)
    {
        var build = await new TestProject(
            $$"""
            [Returns(400, typeof(ValidationProblemDetails))]
            public partial class Invalid : IResultUnion
            {
                public static BadRequestCase BadRequest({{parameter}}) => BadRequest(new ValidationProblemDetails { Errors = { ["a"] = ["own"] } });
            }

            public static class Probe { public static object Run() => Invalid.BadRequest({{argument}}).Body.Errors["a"][0]; }
            """
        ).Build().CleanAsync();

        Assert.Equal(expected, build.Run());
    }

    [Fact]
    public async Task The_factories_for_errors_suit_a_range_a_subclass_and_a_header_of_their_parameters_name()
    {
        var build = await new TestProject(
            """
            public class Tagged : HttpValidationProblemDetails { public string? Tag { get; set; } }
            public class Hiding : ValidationProblemDetails { public new List<string> Errors { get; } = []; }

            [Returns(StatusRange.ClientError, typeof(Tagged)), Returns(500, typeof(Hiding))]
            [ReturnsHeader(StatusRange.ClientError, "Errors", typeof(int), Required = true)]
            public partial class Invalid : IResultUnion;

            public static class Probe
            {
                public static object Run() => Invalid.ClientError(422, new Dictionary<string, string[]> { ["a"] = ["b"] }, errors: 1);
            }
            """
        ).Build().CleanAsync();

        Assert.EndsWith("Status = 422, Errors = [a = [b]] }, Errors = 1 }", build.Run());
    }

    [Fact]
    public async Task The_nearest_declaration_of_a_status_wins()
    {
        var build = await new TestProject(
            """
            [assembly: Returns(500), Returns(429), Returns(404, typeof(int)), ReturnsHeader(429, "Retry-After", typeof(TimeSpan)), ReturnsHeader(503, "Unused")]

            [Returns(404, typeof(string)), Returns(409, typeof(string))]
            public class Base { }

            [Returns(409, typeof(Error))]
            public class Api : Base
            {
                [Returns(500, typeof(Item))]
                public GetResult Get() => throw null!;
            }

            public static class Probe
            {
                public static object Run() => string.Join(" ", GetResult.InternalServerError(new Item()).StatusCode, GetResult.Conflict(new Error()).StatusCode, GetResult.NotFound("").StatusCode);
            }
            """
        ).Build().CleanAsync();

        Assert.Equal("500 409 404", build.Run());
        Assert.Contains("responses: InternalServerError, Conflict, NotFound, TooManyRequests.", build.SourceOf("GetResult"));
        Assert.Contains("WithRetryAfter(global::System.TimeSpan value)", build.SourceOf("GetResult"));
    }

    [Fact]
    public async Task Every_status_has_a_factory_named_as_in_HttpStatusCode()
    {
        var statuses = Enum.GetValues<HttpStatusCode>()
            .Select(status => (int)status)
            .Where(status => status is >= 200 and not 306)
            .Distinct()
            .Append(499);
        var build = await new TestProject(
            $"{string.Concat(statuses.Select(status => $"[Returns({status})]"))} public partial class All : IResultUnion;"
        )
            .Build()
            .CleanAsync();

        var names = build.Output.GetTypeByMetadataName("All").GetTypeMembers().Select(type => type.Name[..^"Case".Length]).ToList();
        Assert.Equal(statuses, names.Select(name => name == "Status499" ? 499 : (int)Enum.Parse<HttpStatusCode>(name, ignoreCase: true)));
        Assert.Superset(
            new HashSet<string> { "Ok", "MovedPermanently", "Found", "SeeOther", "TemporaryRedirect", "UnprocessableEntity" },
            names.ToHashSet()
        );
    }

    [Theory]
    [InlineData("[Returns(200, typeof(Item)), Returns(404, typeof(Error))]", true)]
    [InlineData("[Returns(200, typeof(Item)), Returns(204)]", false)]
    [InlineData("[Returns(200, typeof(IList<Item>))]", false)]
    [InlineData("[Returns(200, typeof(object))]", false)]
    [InlineData("[Returns(StatusRange.Success, typeof(Item))]", false)]
    [InlineData("[Returns(201, typeof(Item)), ReturnsHeader(201, \"Location\", Required = true)]", false)]
    public async Task Only_a_sole_success_that_needs_just_its_body_converts_from_it(string attributes, bool converts)
    {
        var build = await new TestProject(attributes + " public partial class U : IResultUnion;").Build().CleanAsync();

        Assert.Equal(converts, build.SourceOf("U").Contains("implicit operator"));
    }

    [Fact]
    public async Task A_user_cannot_derive_from_a_union()
    {
        var build = new TestProject("[Returns(404)] public partial class U : IResultUnion; public class Mine() : U(null!, null);").Build();

        Assert.Equal("CS0122", Assert.Single(await build.DiagnosticsAsync()).Id);
    }

    [Fact]
    public async Task With_no_host_a_union_derives_from_the_neutral_base()
    {
        var build = await new TestProject(
            """
            public static class Probe
            {
                [Returns(200, typeof(int))]
                public static RunResult Run() => 3;
            }
            """
        )
        {
            UsesAspNetCore = false,
        }
            .Build()
            .CleanAsync();

        Assert.Equal("RunResult.Ok (200) { Body = 3 }", build.Run());
    }

    [Fact]
    public void Every_inherited_member_is_kept_from_being_a_case_name()
    {
        var inherited = typeof(CompilerServices.AspNetCoreUnion)
            .GetMembers(
                BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.FlattenHierarchy
            )
            .OfType<MethodInfo>()
            .Where(method => method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly)
            .Select(method => method.Name.Replace("get_", ""))
            .Distinct()
            .ToList();
        var build = new TestProject(
            $"{string.Concat(inherited.Select((name, index) => $"[Returns({400 + index}, Name = \"{name}\")]"))} public partial class U : IResultUnion;"
        ).Build();

        Assert.All(inherited, name => Assert.DoesNotContain($"class {name}Case", build.SourceOf("U")));
    }
}
