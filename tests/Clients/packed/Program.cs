// An app outside the checkout, which serves the showcase of tests/OpenApi with one of the packed packages.
global using Microsoft.AspNetCore.Mvc;
using Microsoft.OpenApi;
using ResultGen;
using ResultGen.OpenApi.Tests.Apis;

var builder = WebApplication.CreateBuilder(args);
var registers = builder.Configuration.GetValue("Register", true);
var transforms = builder.Configuration.GetValue("Transform", true);
var version = builder.Configuration.GetValue("Version", OpenApiSpecVersion.OpenApi3_1);

builder.Logging.AddFilter("Microsoft.AspNetCore.Mvc", LogLevel.Error);
builder.Services.AddControllers().AddXmlSerializerFormatters();
if (registers)
{
    builder.Services.AddResultGen(o => o.Errors.Map<KeyNotFoundException>(404));
}

#if SWASHBUCKLE
builder.Services.AddEndpointsApiExplorer();
builder.Services.AddSwaggerGen(o => _ = transforms ? o.AddResultGen() : o);
builder.Services.Configure<Swashbuckle.AspNetCore.Swagger.SwaggerOptions>(o =>
    (o.RouteTemplate, o.OpenApiVersion) = ("openapi/{documentName}.json", version)
);
#else
builder.Services.AddOpenApi(o => (transforms ? o.AddResultGen() : o).OpenApiVersion = version);
#endif

var app = builder.Build();
if (registers)
{
    app.UseResultGenErrors();
}

#if SWASHBUCKLE
app.UseSwagger();
#else
app.MapOpenApi();
#endif
app.MapControllers();
app.MapPut(
    "/products/{id:int}",
    [Returns(200, typeof(Product))]
    [Returns(409, typeof(Duplicate))]
    ReplaceResult (int id, NewProduct input) => Product.Mug
);
app.Run();

[ApiController]
[Route("[action]")]
public abstract class Actions;
