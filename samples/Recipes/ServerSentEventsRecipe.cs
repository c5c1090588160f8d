using System.Net.ServerSentEvents;
using Microsoft.AspNetCore.Mvc;
using Recipes.Shop;
using ResultGen;

namespace Recipes;

public static class ServerSentEventsRecipe
{
    public static void MapServerSentEvents(this IEndpointRouteBuilder app) => app.MapGet("/orders/{id:int}/tracking", Track);

    [Returns(200, typeof(IAsyncEnumerable<SseItem<DeliveryStep>>), ContentTypes = ["text/event-stream"])]
    [Returns(204, Description = "The client has seen the last step.")]
    [Returns(404)]
    public static TrackOrderResult Track(int id, OrderStore orders, [FromHeader(Name = "Last-Event-ID")] int lastSeen = 0)
    {
        if (orders.Find(id) is null)
        {
            return TrackOrderResult.NotFound();
        }

        if (lastSeen >= Carrier.LastStep)
        {
            return TrackOrderResult.NoContent();
        }

        var steps = Carrier.Follow(after: lastSeen);
        return TrackOrderResult.Ok(steps.Select(step => new SseItem<DeliveryStep>(step, "delivery") { EventId = $"{step.Number}" }));
    }
}
