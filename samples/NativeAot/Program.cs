using NativeAot;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Add(NotesJsonContext.Default));
builder.Services.AddResultGen(o => o.Errors.MapValidation<InvalidNoteException>(e => e.Errors));
builder.Services.AddSingleton<NoteStore>();

var app = builder.Build();
app.UseResultGenErrors();
app.MapGet("/notes", Notes.List);
app.MapGet("/events", Notes.Events);
app.MapGet("/notes/{id:int}", Notes.Get).WithName("GetNote");
app.MapGet("/notes/{id:int}/file", Notes.Download);

var changes = app.MapGroup("/notes").AddEndpointFilter(ReadOnlyFilter.Invoke).ReturnsCasesOf(typeof(ReadOnlyFailure));
changes.MapPost("/", Notes.Add);
changes.MapDelete("/{id:int}", Notes.Delete);
app.Run();
