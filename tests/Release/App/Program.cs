using App;
using Library;
using ResultGen;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllers().AddApplicationPart(typeof(LibraryController).Assembly);

// A response that is not among the cases that the host has read from the library becomes a 500.
builder.Services.AddResultGen(o => o.ContractCheck = ContractCheck.Throw);

// A document for each way of using the library, so that no way can supply what another has lost.
foreach (var prefix in new[] { "included", "direct", "library" })
{
    builder.Services.AddOpenApi(prefix, o =>
    {
        o.ShouldInclude = operation => operation.RelativePath?.StartsWith(prefix, StringComparison.Ordinal) == true;
        o.AddResultGen();
    });
}

var app = builder.Build();
app.MapControllers();
app.MapGet("/direct/unavailable/{title}", (string title) => Shelf.Explain(title));
app.MapGet("/direct/unpaid/{title}", (string title) => Shelf.Charge(title));
app.MapGet("/included/handler/{title}", new LoansController().Borrow);
app.MapOpenApi();
app.Run();
