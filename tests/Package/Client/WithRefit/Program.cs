using Refit;
using ResultGen.Client;
using Shop;

using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(args[0]) };
var shop = RestService.For<IShop>(http);

Console.WriteLine(await shop.Get(1).ReadResultAsync<Found<Item>>() is Found<Item>.OkCase { Body.Name: "Mug" } ? "found" : "wrong");
Console.WriteLine(await shop.Get(2).ReadResultAsync<Found<Item>>());

public interface IShop
{
    [Get("/items/{id}")]
    Task<HttpResponseMessage> Get(int id);
}
