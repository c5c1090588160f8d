using NativeAot;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Add(NotesJsonContext.Default));
builder.Services.AddResultGen(o => o.Errors.Map<ArgumentException>(400, e => e.Message));
builder.Services.AddSingleton<NoteStore>();

var app = builder.Build();
app.UseResultGenErrors();
app.MapPost("/notes", Notes.Add);
app.MapGet("/notes/{id:int}", Notes.Get).WithName("GetNote");
app.MapDelete("/notes/{id:int}", Notes.Delete);
app.Run();
