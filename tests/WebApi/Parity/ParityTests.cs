namespace ResultGen.WebApi.Tests.Parity;

/// <summary>The measure is the framework's result in an app that has never called <c>UseResultGen</c>.</summary>
public class ParityTests
{
    private static readonly string[] Orders =
    [
        "UseResultGen Neighbour Initialize",
        "Neighbour UseResultGen Initialize",
        "UseResultGen Initialize Neighbour",
        "Neighbour Initialize UseResultGen",
    ];

    private static readonly string[] Shapes =
    [
        .. typeof(FrameworkController)
            .GetMethods()
            .SelectMany(action => action.GetCustomAttributes(inherit: false))
            .OfType<RouteAttribute>()
            .Select(route => route.Template),
    ];

    private static readonly string[] Accepted = [null, "application/json", "application/xml"];

    public static TheoryData<string, string> Situations()
    {
        var situations = new TheoryData<string, string>();
        foreach (var neighbour in Neighbours.All.Keys)
        {
            Array.ForEach(Orders, order => situations.Add(neighbour, order));
        }

        return situations;
    }

    [Theory]
    [MemberData(nameof(Situations))]
    public async Task A_union_and_every_other_action_answer_as_the_framework_does_alone(string neighbour, string order)
    {
        using var alone = new Observed(neighbour, order.Replace("UseResultGen", "", StringComparison.Ordinal));
        using var adopted = new Observed(neighbour, order);

        Assert.NotEmpty(Shapes);
        foreach (var (shape, accept) in Shapes.SelectMany(shape => Accepted.Select(accept => (shape, accept))))
        {
            var expected = await alone.DescribeAsync("framework", shape, accept);

            Assert.Equal(expected, await adopted.DescribeAsync("framework", shape, accept));
            Assert.Equal(expected, await adopted.DescribeAsync("union", shape, accept));
        }
    }

    private sealed class Observed : IDisposable
    {
        private readonly List<string> runs = [];
        private readonly TestApp app;

        public Observed(string neighbour, string order)
        {
            var steps = new Dictionary<string, Action<HttpConfiguration>>
            {
                ["UseResultGen"] = config => config.UseResultGen(o => o.Errors.Map<TimeoutException>(504)),
                ["Neighbour"] = config => Neighbours.All[neighbour](config, runs),
                ["Initialize"] = config => config.EnsureInitialized(),
            };
            var names = order.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            app = new([typeof(FrameworkController), typeof(UnionController)], config => Array.ForEach(names, name => steps[name](config)));
        }

        public async Task<string> DescribeAsync(string controller, string shape, string accept)
        {
            runs.Clear();
            app.Failures.Clear();
            var answer = await app.Get($"/{controller}/{shape}", accept);

            // A union adds Vary, and knows its length before the host does.
            string[] ownHeaders = controller == "union" ? ["Vary", "Content-Length"] : ["Content-Length"];
            var headers = answer.Headers.Select(header => header.Key).Except(ownHeaders).Order(StringComparer.Ordinal);
            var lines = headers.Select(name => $"{name}: {answer[name]}");
            return string.Join(
                '\n',
                [$"{shape} {accept} {answer.Status}", .. lines, answer.Text, .. runs, $"{app.Failures.Count} failures"]
            );
        }

        public void Dispose() => app.Dispose();
    }
}
