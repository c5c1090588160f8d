using FluentValidation;
using FluentValidation.Results;
using Microsoft.AspNetCore.Authentication;
using Recipes;
using Recipes.Shop;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddSingleton<BookStore>();
builder.Services.AddSingleton<OrderStore>();
builder.Services.AddSingleton<OrderService>();
builder.Services.AddSingleton<CouponService>();
builder.Services.AddSingleton<BranchStore>();
builder.Services.AddSingleton<IValidator<NewBook>, NewBookValidator>();

builder.Services.AddControllers();
builder.Services.AddAuthentication("Demo").AddScheme<AuthenticationSchemeOptions, DemoAuthentication>("Demo", null);
builder.Services.AddAuthorization();

builder.Services.AddResultGen(o => o.Errors.MapValidation<ValidationException>(e => new ValidationResult(e.Errors).ToDictionary()));
builder.Services.AddOpenApi(o => o.AddResultGen());

var app = builder.Build();

app.UseResultGenErrors();
app.UseAuthentication();
app.UseAuthorization();

app.MapControllers();
app.MapValidation();
app.MapErrorOr();
app.MapFluentResults();
app.MapPaging();
app.MapDownloads();
app.MapServerSentEvents();
app.MapRouteGroups();
app.MapOpenApi();

app.Run();
