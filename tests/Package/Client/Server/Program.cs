using System.Net.ServerSentEvents;
using ResultGen;
using Shop;

var app = WebApplication.Create(args);
app.MapPost("/items", Handlers.Add);
app.MapGet("/items/{id:int}", Handlers.Get);
app.MapGet("/countdown", Handlers.Count);
app.Run();

internal static class Handlers
{
    [ReturnsCasesOf(typeof(AddItem))]
    public static AddResult Add(Item item) =>
        item.Name.Length == 0
            ? AddItem.BadRequest(new Dictionary<string, string[]> { ["name"] = ["Give a name."] })
            : AddItem.Created(item, itemCount: 3).WithRequestId(Guid.AllBitsSet);

    [ReturnsCasesOf(typeof(Found<Item>))]
    public static GetResult Get(int id) => id == 1 ? GetResult.Ok(new() { Id = id, Name = "Mug" }) : GetResult.NotFound();

    [ReturnsCasesOf(typeof(Countdown))]
    public static CountResult Count() => CountResult.Ok(AsyncEnumerable.Range(0, 3).Select(tick => new SseItem<int>(3 - tick)));
}
