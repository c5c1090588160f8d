using System.ComponentModel.DataAnnotations;
using Bookshop;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddSingleton<Shop>();
builder.Services.AddCourier();
builder.Services.AddControllers(mvc => mvc.ReturnHttpNotAcceptable = true).AddXmlSerializerFormatters();

builder.Services.AddResultGen(options =>
{
    options.Errors.Map<PaymentDeclinedException>(402, exception => exception.Message);
    options.Errors.MapValidation<ValidationException>(exception =>
        exception.ValidationResult.MemberNames.ToDictionary(name => name, _ => new[] { exception.Message })
    );
});

var app = builder.Build();
app.UseResultGenErrors();

app.MapControllers();
app.MapBooks();
app.MapFeeds();
app.MapPayments();
app.MapReviews();
app.MapTracking();
app.MapCourier();

app.Run();
