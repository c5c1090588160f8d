using System.Collections.Concurrent;
using ResultGen;

namespace NativeAot;

public sealed record Note(int Id, string Text);

public sealed record NewNote(string Text);

public sealed class DuplicateNoteException(Note existing) : Exception("Another note has that text."), IHasResponseBody<Note>
{
    public Note ResponseBody => existing;
}

public sealed class InvalidNoteException(string field, string message) : Exception(message)
{
    public Dictionary<string, string[]> Errors { get; } = new() { [field] = [message] };
}

public sealed class NoteStore
{
    private readonly ConcurrentDictionary<int, Note> notes = new();
    private int lastId;

    public Note Add(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InvalidNoteException("text", "A note needs some text.");
        }

        if (notes.Values.FirstOrDefault(note => note.Text == text) is { } existing)
        {
            throw new DuplicateNoteException(existing);
        }

        var id = Interlocked.Increment(ref lastId);
        return notes[id] = new Note(id, text);
    }

    public Note? Find(int id) => notes.GetValueOrDefault(id);

    public IAsyncEnumerable<Note> ReadAll() => notes.Values.OrderBy(note => note.Id).ToAsyncEnumerable();

    public void Remove(int id)
    {
        if (!notes.TryRemove(id, out _))
        {
            throw new KeyNotFoundException($"There is no note {id}.");
        }
    }
}
