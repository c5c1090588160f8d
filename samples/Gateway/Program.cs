using Gateway;
using ResultGen.Client;

var builder = WebApplication.CreateBuilder(args);

// The second service starts and stops with this one, on a free loopback port.
builder.Services.AddSingleton<Warehouse>();
builder.Services.AddHostedService(services => services.GetRequiredService<Warehouse>());
builder.Services.AddHttpClient<WarehouseClient>((services, http) => http.BaseAddress = services.GetRequiredService<Warehouse>().Address);

builder.Services.AddResultGen(o =>
{
    o.Errors.Map<HttpRequestException>(502);
    o.Errors.Map<UnexpectedResponseException>(502, e => e.Problem?.Detail);
    o.Errors.UseBody(c => new GatewayError(c.StatusCode, c.Problem.Detail ?? c.Problem.Title, c.HttpContext.TraceIdentifier));
});

var app = builder.Build();
app.UseResultGenErrors();
app.MapPost("/orders", Orders.Place);
app.Run();
