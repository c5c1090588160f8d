using System.Net.ServerSentEvents;
using System.Text.Json;
using System.Text.Json.Serialization;
using ResultGen;

namespace Shop;

public sealed class Item
{
    public int Id { get; set; }

    public string Name { get; set; } = "";
}

[Returns(201, typeof(Item))]
[Returns(400, typeof(HttpProblem))]
[ReturnsHeader(201, "Item-Count", typeof(int), Required = true)]
[ReturnsHeader(201, "Request-Id", typeof(Guid))]
public partial class AddItem : IPortableUnion;

[Returns(200, nameof(T))]
[Returns(404)]
public partial class Found<T> : IPortableUnion;

[Returns(200, typeof(IAsyncEnumerable<SseItem<int>>), ContentTypes = ["text/event-stream"])]
public partial class Countdown : IPortableUnion;

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(Item))]
public sealed partial class ShopJsonContext : JsonSerializerContext;
