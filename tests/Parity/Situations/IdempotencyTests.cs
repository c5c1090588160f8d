namespace ResultGen.Parity.Situations;

public class IdempotencyTests
{
    [Theory]
    [InlineData(200)]
    [InlineData(201)]
    [InlineData(202)]
    [InlineData(204)]
    public async Task IdempotentAPI_replays_an_empty_success_with_its_headers_and_runs_the_action_once(int status)
    {
        var idempotency = NeighbourTable.Named("IdempotentAPI") with { Controllers = [typeof(OrdersController)] };
        await using var app = await ParityApp.StartWithResultGen(Adoption.UnionsOnly, idempotency);

        var first = await app.Post($"/orders?status={status}");
        var replay = await app.Post($"/orders?status={status}");

        Assert.Equal((status, "/orders/1", 1), (first.Status, first.Header("Location"), first.Runs(Hooks.Action)));
        Assert.Equal((status, "/orders/1", 0), (replay.Status, replay.Header("Location"), replay.Runs(Hooks.Action)));
    }

    [ApiController]
    public class OrdersController(Bodies bodies)
    {
        [HttpPost("orders")]
        [Returns(StatusRange.Success)]
        public PlaceOrderResult Place(int status) => PlaceOrderResult.Success(bodies.Status(status)).WithLocation("/orders/1");
    }
}
