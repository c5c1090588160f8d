// The API of .ci/checks/clients.sh, with the documents of all three generators. It is built from the packed packages.
using System.Text.Json.Serialization;
using Microsoft.OpenApi;
using ResultGen;
using ResultGen.OpenApi.Tests.Support;
using Shop;

var builder = WebApplication.CreateBuilder(args);
var rangeKeys = builder.Configuration.GetValue("RangeKeys", true);
var version = builder.Configuration.GetValue("Version", OpenApiSpecVersion.OpenApi3_1);

// By default numbers may be read from strings, and Microsoft's generator then gives each number two types.
builder.Services.ConfigureHttpJsonOptions(o => o.SerializerOptions.NumberHandling = JsonNumberHandling.Strict);
builder.Services.AddControllers().AddXmlSerializerFormatters();
builder.Services.AddValidation();
builder.Services.AddResultGen(o =>
{
    o.Errors.Map<KeyNotFoundException>(404, e => e.Message);
    o.Errors.Map<FormatException>(400, e => e.Message);
    o.Errors.Map<CarrierException>(e => e.StatusCode, e => e.Message);
});

builder.Services.AddOpenApi(o => o.AddResultGen(rangeKeys).OpenApiVersion = version);
builder.Services.AddSwaggerGen(o => o.AddResultGen(rangeKeys));
builder.Services.AddOpenApiDocument((settings, services) => settings.OperationProcessors.Add(new ResultGenProcessor(services)));

var app = builder.Build();
app.UseResultGenErrors();
app.MapOpenApi("/microsoft/{documentName}.json");
app.UseSwagger(o => (o.RouteTemplate, o.OpenApiVersion) = ("swashbuckle/{documentName}.json", version));
app.UseOpenApi(o => o.Path = "/nswag/{documentName}.json");
app.MapControllers();
app.MapPost("/reviews", Reviews.Add);
app.Run();
