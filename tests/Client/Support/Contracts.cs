using System.Net.ServerSentEvents;

namespace ResultGen.Client.Tests.Support;

public sealed record Cup(int Id, string Name);

public sealed class StockProblem : ProblemDetails
{
    public int Available { get; set; }
}

[Returns(200, typeof(Cup))]
[Returns(202, typeof(Cup), Nullable = true)]
[Returns(400, typeof(HttpProblem))]
[Returns(401, FromPipeline = true)]
[Returns(404)]
[Returns(500, typeof(string))]
[ReturnsHeader(200, "Stock", typeof(int))]
[ReturnsHeader(202, "Queue-Place", typeof(int), Required = true)]
public partial class GetCup : IPortableUnion;

[Returns(200, typeof(IAsyncEnumerable<Cup>), ContentTypes = ["application/json", "application/x-ndjson", "text/event-stream"])]
public partial class Cups : IPortableUnion;

[Returns(200, typeof(IAsyncEnumerable<SseItem<int>>), ContentTypes = ["text/event-stream", "application/json"])]
public partial class Ticks : IPortableUnion;

[Returns(200, typeof(Stream), ContentTypes = ["image/*"])]
public partial class Photo : IPortableUnion;

[Returns(200, typeof(Cup))]
[Returns(200, typeof(string), Name = "Csv", ContentTypes = ["text/csv"])]
[Returns(200, Name = "Nothing")]
[Returns(201, typeof(Cup))]
[Returns(201, typeof(int), Name = "CreatedId")]
[Returns(404)]
[Returns(409, typeof(StockProblem))]
[Returns(422, typeof(ValidationProblemDetails))]
[Returns(StatusRange.ClientError, typeof(Cup))]
[Returns(StatusRange.Error, typeof(HttpProblem))]
[Returns(302, typeof(RedirectResult))]
public partial class SharedStatuses : IResultUnion;
