using System.Net.Http.Json;
using ResultGen.Client;
using Shop;

using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(args[0]) };
foreach (var name in (string[])["Mug", ""])
{
    var sending = http.PostAsJsonAsync("/items", new Item { Name = name }, ShopJsonContext.Default.Item);
    var result = await sending.ReadResultAsync<AddItem>(ShopJsonContext.Default.Options);
    Console.WriteLine(
        result.Match(created: c => $"{c.Body.Name} is one of {c.ItemCount}, {c.RequestId}", badRequest: c => c.Body.Errors["name"][0])
    );
}

var found = await http.GetAsync("/items/1").ReadResultAsync<Found<Item>>(ShopJsonContext.Default.Options);
Console.WriteLine(found.Match(ok: c => $"found {c.Body.Name}", notFound: _ => "missing"));

var countdown = await http.GetAsync("/countdown", HttpCompletionOption.ResponseHeadersRead)
    .ReadResultAsync<Countdown>(ShopJsonContext.Default.Options);
Console.WriteLine(string.Join(' ', await countdown.Match(ok: c => c.Body).Select(tick => tick.Data).ToListAsync()));

try
{
    await http.GetAsync("/items").ReadResultAsync<AddItem>(ShopJsonContext.Default.Options);
}
catch (UnexpectedResponseException failure)
{
    Console.WriteLine(failure.Message);
}
