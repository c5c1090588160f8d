using ResultGen;

namespace Bookshop;

public static class Tracking
{
    public static void MapTracking(this IEndpointRouteBuilder app) => app.MapGet("/orders/{id:int}/tracking", Track);

    [Returns(StatusRange.Any, typeof(HttpResponseMessage), Name = "FromCourier")]
    public static async Task<TrackResult> Track(int id, IHttpClientFactory clients, CancellationToken cancellation)
    {
        var courier = clients.CreateClient("courier");
        var response = await courier.GetAsync($"parcels/{id}", HttpCompletionOption.ResponseHeadersRead, cancellation);
        return TrackResult.FromCourier(response);
    }
}
