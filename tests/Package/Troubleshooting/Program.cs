using Mediator;
using Shop;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddMediator();

var app = builder.Build();
app.MapGet("/orders/{id}", (int id, IMediator mediator) => mediator.Send(new GetOrder(id)));
app.MapGet("/items/{id}", Items.Get);
app.Run();
