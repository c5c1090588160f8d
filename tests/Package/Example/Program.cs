var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllers().AddXmlSerializerFormatters();
builder.Services.AddSingleton<Catalog>();

var app = builder.Build();
app.MapControllers();
app.MapGet("/items/{id}", ItemHandlers.Get);
app.Run();
