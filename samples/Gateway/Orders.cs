using ResultGen;

namespace Gateway;

public sealed record Order(string Sku, int Quantity);

public sealed record Reservation(Guid Id, string Sku, int Quantity);

public sealed record GatewayError(int Status, string? Message, string CorrelationId);

public static class Orders
{
    [Returns(201, typeof(Reservation))]
    [Returns(StatusRange.ClientError, typeof(HttpResponseMessage), Name = "Upstream")]
    [Returns(StatusRange.ServerError, typeof(GatewayError), FromPipeline = true)]
    public static async Task<PlaceOrderResult> Place(Order order, WarehouseClient warehouse, CancellationToken cancellation)
    {
        var response = await warehouse.Reserve(order, cancellation);
        if (!response.IsSuccessStatusCode)
        {
            return PlaceOrderResult.Upstream(response);
        }

        using (response)
        {
            var reservation = await response.Content.ReadFromJsonAsync<Reservation>(cancellation);
            return PlaceOrderResult.Created(reservation ?? throw new HttpRequestException("The warehouse sent no reservation."));
        }
    }
}
