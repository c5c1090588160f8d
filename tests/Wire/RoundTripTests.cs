using System.Reflection;
using System.Text.Json;
using ResultGen.Client;
using ResultGen.Tests;

namespace ResultGen.Wire;

public abstract class RoundTripTests(IWireHost host)
{
    private static readonly MethodInfo Read = typeof(ResultReadingExtensions).GetMethod(
        nameof(ResultReadingExtensions.ReadResultAsync),
        [typeof(HttpResponseMessage), typeof(CancellationToken)]
    );

    /// <summary>Every union of the shared actions, but the one whose body is made not to be serialized.</summary>
    public static TheoryData<Type> Unions =>
        [
            .. typeof(WireController)
                .GetMethods()
                .Select(action =>
                    action.ReturnType.BaseType == typeof(Task) ? action.ReturnType.GenericTypeArguments[0] : action.ReturnType
                )
                .Where(type => type.IsSubclassOf(typeof(ResultUnion)) && type != typeof(UnwritableResult))
                .Distinct(),
        ];

    [Theory]
    [MemberData(nameof(Unions))]
    public async Task The_caller_reads_the_case_status_declared_headers_and_body_that_were_returned(Type union)
    {
        var cases = SeededResults.Of(union).ToList();
        Assert.Equal(union.GetNestedTypes().Length, cases.Count);
        string[] accepts = [null, "application/json", "application/xml", "text/csv, text/html;q=0.5"];
        foreach (
            var (made, accept) in cases.SelectMany(results => results.Take(12).Select((result, index) => (result, accepts[index % 4])))
        )
        {
            var returned = made is AnyImageResult ? made.WithContentType("image/gif") : made;
            var expected = await Describe(returned, isUnsent: true);

            var reading = (Task)Read.MakeGenericMethod(union).Invoke(null, [await Send("Echo", returned, accept), CancellationToken.None]);
            await reading;

            Assert.Equal(expected, await Describe((ResultUnion)reading.GetType().GetProperty("Result").GetValue(reading), isUnsent: false));
        }
    }

    [Fact]
    public async Task What_an_action_returns_of_a_portable_union_is_read_as_that_union()
    {
        var limited = await Send("Portable", Restock.TooManyRequests(TimeSpan.FromSeconds(3))).ReadResultAsync<Restock>();
        var found = await Send("Portable", Restock.Ok(Item.Mug, revision: 5).WithShelves([1, 2])).ReadResultAsync<Restock>();

        Assert.Equal(Restock.TooManyRequests(TimeSpan.FromSeconds(3)), limited);
        Assert.True(found is Restock.OkCase { Body.Name: "Mug", Revision: 5, Shelves: [1, 2], RestockDay: null });
    }

    [Fact]
    public async Task An_HttpProblem_is_sent_as_a_problem_with_the_status_of_its_case()
    {
        var problem = new HttpProblem
        {
            Status = 500,
            Detail = "No shelf.",
            Extensions = { ["free"] = 3 },
        };

        var answer = await Answer.From(await Send("Portable", Restock.BadRequest(problem)));

        var members = JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(answer.Text);
        Assert.Equal((400, "application/problem+json"), (answer.Status, answer.MediaType));
        Assert.Equal(
            ("Bad Request", "400", "No shelf.", "3"),
            ($"{members["title"]}", $"{members["status"]}", $"{members["detail"]}", $"{members["free"]}")
        );
        Assert.Empty(members.Keys.Except(["type", "title", "status", "detail", "free", "traceId"]));
        Assert.Equal(500, problem.Status);
    }

    [Fact]
    public async Task An_HttpProblem_has_the_field_errors_of_its_factory_or_of_an_exception_that_its_case_catches()
    {
        var returned = await Send("Portable", Restock.BadRequest(new Dictionary<string, string[]> { ["name"] = ["Taken."] }))
            .ReadResultAsync<Restock>();
        var caught = await host
            .CheckedClient.GetAsync("/Portable?result=" + WireController.Hand(new InvalidInputException()))
            .ReadResultAsync<Restock>();

        Assert.Equal(["Taken."], Assert.IsType<Restock.BadRequestCase>(returned).Body.Errors["name"]);
        Assert.Equal(["Too low."], Assert.IsType<Restock.ConflictCase>(caught).Body.Errors["price"]);
    }

    private static async Task<string> Describe(ResultUnion result, bool isUnsent)
    {
        var parts = new List<string> { result.GetType().Name, $"{result.StatusCode}" };
        foreach (var property in result.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly))
        {
            parts.Add($"{property.Name} = {JsonSerializer.Serialize(await ContentOf(property.GetValue(result), isUnsent))}");
        }

        return string.Join('\n', parts);
    }

    // A host gives a problem its status and a trace id.
    private static async Task<object> ContentOf(object value, bool isUnsent) =>
        value switch
        {
            MemoryStream unsent when isUnsent => unsent.ToArray(),
            Stream stream => await new StreamContent(stream).ReadAsByteArrayAsync(),
            HttpResponseMessage response => await response.Content.ReadAsByteArrayAsync(),
            HttpProblem problem => new object[]
            {
                problem.Type,
                problem.Title,
                problem.Detail,
                problem.Instance,
                problem.Errors,
                problem.Extensions["shelves"],
            },
            _ => value,
        };

    private Task<HttpResponseMessage> Send(string action, object result, string accept = null)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, $"/{action}?result={WireController.Hand(result)}");
        request.Headers.TryAddWithoutValidation("Accept", accept is null ? [] : [accept]);
        return host.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
    }
}
