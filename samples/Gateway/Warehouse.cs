using Gateway.Contracts;
using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Gateway;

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
        app.MapPost("/reservations", Take);
    }

    public Uri Address => new(app.Urls.Single());

    public Task StartAsync(CancellationToken cancellationToken) => app.StartAsync(cancellationToken);

    public Task StopAsync(CancellationToken cancellationToken) => app.StopAsync(cancellationToken);

    public ValueTask DisposeAsync() => app.DisposeAsync();

    [ReturnsCasesOf(typeof(Reserve))]
    [Returns(500, typeof(ProblemDetails))]
    private static TakeOrderResult Take(Order order) =>
        order switch
        {
            { Sku: "CRATE-1" } => TakeOrderResult.InternalServerError("The crane in aisle 4 is offline."),
            { Quantity: < 1 } => Reserve.UnprocessableEntity(new Dictionary<string, string[]> { ["quantity"] = ["Order at least one."] }),
            { Quantity: > InStock } => Reserve.Conflict(new Shortage(order.Sku, InStock)).WithRetryAfter(TimeSpan.FromHours(1)),
            _ => Reserve.Created(new Reservation(Guid.NewGuid(), order.Sku, order.Quantity), itemsLeft: InStock - order.Quantity),
        };
}
