// The showcase of tests/OpenApi, set up as the warning RG0026 says: with no OpenAPI package of ResultGen's.
global using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllers();
builder.Services.AddResultGen();
builder.Services.AddSwaggerGen();

var app = builder.Build();
app.UseSwagger(o => o.RouteTemplate = "openapi/{documentName}.json");
app.MapControllers();
app.Run();

[ApiController]
[Route("[action]")]
public abstract class Actions;
