using Gateway.Contracts;
using ResultGen.Client;

namespace Gateway;

public sealed class WarehouseClient(HttpClient http)
{
    public Task<Reserve> Send(Order order, CancellationToken cancellation) =>
        http.PostAsJsonAsync("reservations", order, cancellation).ReadResultAsync<Reserve>(cancellation);
}
