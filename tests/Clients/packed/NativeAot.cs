// An app that .ci/checks/openapi-aot.sh publishes with Native AOT.
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using ResultGen;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.ConfigureHttpJsonOptions(o => o.SerializerOptions.TypeInfoResolverChain.Insert(0, NoteJson.Default));
builder.Services.AddResultGen();
builder.Services.AddOpenApi(o => o.AddResultGen());

var app = builder.Build();
app.MapOpenApi();
app.MapGet("/note", Notes.Find);
app.Run();

public record Note(string Text);

public partial class FindResult : IResultUnion;

public static class Notes
{
    [Returns(200, typeof(Note), Nullable = true, Description = "The note.")]
    [Returns(201, typeof(Created<Note>))]
    [Returns(202, typeof(Stream))]
    [Returns(404, typeof(ProblemDetails))]
    public static FindResult Find() => FindResult.NotFound();
}

[JsonSerializable(typeof(Note))]
internal partial class NoteJson : JsonSerializerContext;
