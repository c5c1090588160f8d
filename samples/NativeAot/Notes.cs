using System.Net.ServerSentEvents;
using System.Text;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace NativeAot;

// ASP.NET's request delegate generator sees only what is in the source, so each union is named here.
public partial class AddNoteResult : IResultUnion;

public partial class GetNoteResult : IResultUnion;

public partial class DeleteNoteResult : IResultUnion;

public partial class ListNotesResult : IResultUnion;

public partial class NoteEventsResult : IResultUnion;

public partial class NoteFileResult : IResultUnion;

public static class Notes
{
    [Returns(201, typeof(Note))]
    [Returns(409, typeof(Note), Catches = [typeof(DuplicateNoteException)])]
    public static AddNoteResult Add(NewNote input, NoteStore notes)
    {
        var note = notes.Add(input.Text);
        return AddNoteResult.Created(note).WithLocation("GetNote", new { id = note.Id }).WithLink($"~/notes/{note.Id}/file", "enclosure");
    }

    [Returns(200, typeof(Note))]
    [Returns(304, FromPipeline = true)]
    [Returns(404, typeof(ProblemDetails))]
    public static GetNoteResult Get(int id, NoteStore notes) =>
        notes.Find(id) is { } note ? GetNoteResult.Ok(note).WithETag($"{note.Id}") : GetNoteResult.NotFound($"There is no note {id}.");

    [Returns(204)]
    [Returns(404, Catches = [typeof(KeyNotFoundException)])]
    public static DeleteNoteResult Delete(int id, NoteStore notes)
    {
        notes.Remove(id);
        return DeleteNoteResult.NoContent();
    }

    [Returns(200, typeof(IAsyncEnumerable<Note>), ContentTypes = ["application/json", "application/x-ndjson"])]
    [Returns(400, typeof(HttpValidationProblemDetails))]
    public static ListNotesResult List(NoteStore notes, int limit = 100)
    {
        if (limit < 1)
        {
            return ListNotesResult.BadRequest(new Dictionary<string, string[]> { ["limit"] = ["Ask for at least one note."] });
        }

        return ListNotesResult.Ok(notes.ReadAll().Take(limit));
    }

    [Returns(200, typeof(IAsyncEnumerable<SseItem<Note>>), ContentTypes = ["text/event-stream"])]
    public static NoteEventsResult Events(NoteStore notes) =>
        NoteEventsResult.Ok(notes.ReadAll().Select(note => new SseItem<Note>(note, "note") { EventId = $"{note.Id}" }));

    [Returns(200, typeof(byte[]), ContentTypes = ["text/*"])]
    [Returns(206, FromPipeline = true)]
    [Returns(404)]
    public static NoteFileResult Download(int id, NoteStore notes)
    {
        if (notes.Find(id) is not { } note)
        {
            return NoteFileResult.NotFound();
        }

        return NoteFileResult.Ok(Encoding.UTF8.GetBytes(note.Text)).WithContentType("text/markdown").WithFileName($"note {id}.md");
    }
}

[JsonSerializable(typeof(NewNote))]
[JsonSerializable(typeof(IAsyncEnumerable<Note>))]
[JsonSerializable(typeof(IAsyncEnumerable<SseItem<Note>>))]
internal sealed partial class NotesJsonContext : JsonSerializerContext;
