using Gateway.Contracts;
using ResultGen;

namespace Gateway;

public sealed record GatewayError(int Status, string? Message, string CorrelationId);

public static class Orders
{
    [ReturnsCasesOf(typeof(Reserve))]
    public static async Task<PlaceOrderResult> Place(Order order, WarehouseClient warehouse, CancellationToken cancellation) =>
        await warehouse.Send(order, cancellation);
}
