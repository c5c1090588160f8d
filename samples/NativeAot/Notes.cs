using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace NativeAot;

// ASP.NET's request delegate generator sees only what is in the source, so each union is named here.
public partial class AddNoteResult : IResultUnion;

public partial class GetNoteResult : IResultUnion;

public partial class DeleteNoteResult : IResultUnion;

public static class Notes
{
    [Returns(201, typeof(Note))]
    public static AddNoteResult Add(NewNote input, NoteStore notes)
    {
        var note = notes.Add(input.Text);
        return AddNoteResult.Created(note).WithLocation("GetNote", new { id = note.Id });
    }

    [Returns(200, typeof(Note))]
    [Returns(404, typeof(ProblemDetails))]
    public static GetNoteResult Get(int id, NoteStore notes) =>
        notes.Find(id) is { } note ? note : GetNoteResult.NotFound($"There is no note {id}.");

    [Returns(204)]
    [Returns(404, Catches = [typeof(KeyNotFoundException)])]
    public static DeleteNoteResult Delete(int id, NoteStore notes)
    {
        notes.Remove(id);
        return DeleteNoteResult.NoContent();
    }
}

[JsonSerializable(typeof(Note))]
[JsonSerializable(typeof(NewNote))]
internal sealed partial class NotesJsonContext : JsonSerializerContext;
