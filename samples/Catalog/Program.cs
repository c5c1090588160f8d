using Catalog;
using Catalog.Items;
using Catalog.Pictures;
using Catalog.Stock;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddSingleton(_ => new CatalogStore(builder.Configuration.GetConnectionString("Catalog")!));

// Formatters registered with MVC serve the minimal APIs too.
builder.Services.AddControllers(mvc => mvc.OutputFormatters.Add(new ItemCsvFormatter())).AddXmlSerializerFormatters();
builder.Services.Configure<MvcOptions>(mvc =>
{
    mvc.InputFormatters.RemoveType<XmlSerializerInputFormatter>();
    mvc.InputFormatters.Add(new XmlInputFormatter(mvc));
});

builder.Services.AddResultGen(o => o.Errors.UseBody(ApiError.From));
builder.Services.AddOpenApi(o => o.AddResultGen());

var app = builder.Build();

app.Use(
    (context, next) =>
    {
        // Set when the response starts, because the exception handler clears the headers that it finds.
        context.Response.OnStarting(() =>
        {
            context.Response.Headers["Api-Version"] = "1";
            return Task.CompletedTask;
        });
        return next(context);
    }
);
app.UseResultGenErrors();

app.MapControllers();
app.MapPictures();
app.MapStock();
app.MapOpenApi();
app.UseSwaggerUI(page =>
{
    page.RoutePrefix = "";
    page.DocumentTitle = "Catalog";
    page.SwaggerEndpoint("/openapi/v1.json", "Catalog");
});

app.Run();
