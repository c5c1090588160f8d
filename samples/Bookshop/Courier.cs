using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;

namespace Bookshop;

/// <summary>Stands in for another company's service, inside this app so that the sample is one process.</summary>
public static class Courier
{
    public static void AddCourier(this IServiceCollection services) =>
        services
            .AddHttpClient("courier", (provider, client) => client.BaseAddress = new Uri($"{OwnAddress(provider)}/courier/"))
            .ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler { UseProxy = false, UseCookies = false });

    public static void MapCourier(this IEndpointRouteBuilder app) => app.MapGet("/courier/parcels/{id:int}", Locate);

    private static IResult Locate(int id, Shop shop, HttpResponse response)
    {
        if (shop.IsPaid(id))
        {
            return Results.Json(new { parcel = id, location = "At the depot" });
        }

        response.Headers.RetryAfter = "3600";
        return Results.Json(new { error = "The parcel has not been handed in." }, statusCode: StatusCodes.Status404NotFound);
    }

    private static string OwnAddress(IServiceProvider services) =>
        services.GetRequiredService<IServer>().Features.GetRequiredFeature<IServerAddressesFeature>().Addresses.First();
}
