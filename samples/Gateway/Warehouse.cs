using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Gateway;

public sealed record Shortage(string Sku, int Available);

/// <summary>The upstream: a web app of its own, which the gateway reaches over HTTP only.</summary>
public sealed class Warehouse : IHostedService, IAsyncDisposable
{
    private const int InStock = 3;

    private readonly WebApplication app;

    public Warehouse()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.SetMinimumLevel(LogLevel.Warning).AddFilter("Microsoft.Hosting", LogLevel.Warning);
        app = builder.Build();
        app.Urls.Add("http://127.0.0.1:0");
        app.MapPost("/reservations", Reserve);
    }

    public Uri Address => new(app.Urls.Single());

    public Task StartAsync(CancellationToken cancellationToken) => app.StartAsync(cancellationToken);

    public Task StopAsync(CancellationToken cancellationToken) => app.StopAsync(cancellationToken);

    public ValueTask DisposeAsync() => app.DisposeAsync();

    [Returns(201, typeof(Reservation))]
    [Returns(409, typeof(Shortage))]
    [Returns(500, typeof(ProblemDetails))]
    private static ReserveResult Reserve(Order order) =>
        order switch
        {
            { Sku: "CRATE-1" } => ReserveResult.InternalServerError("The crane in aisle 4 is offline."),
            { Quantity: > InStock } => ReserveResult.Conflict(new Shortage(order.Sku, InStock)).WithRetryAfter(TimeSpan.FromHours(1)),
            _ => ReserveResult.Created(new Reservation(Guid.NewGuid(), order.Sku, order.Quantity)),
        };
}
