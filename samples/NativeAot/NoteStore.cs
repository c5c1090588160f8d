using System.Collections.Concurrent;

namespace NativeAot;

public sealed record Note(int Id, string Text);

public sealed record NewNote(string Text);

public sealed class NoteStore
{
    private readonly ConcurrentDictionary<int, Note> notes = new();
    private int lastId;

    public Note Add(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new ArgumentException("A note needs some text.");
        }

        var id = Interlocked.Increment(ref lastId);
        return notes[id] = new Note(id, text);
    }

    public Note? Find(int id) => notes.GetValueOrDefault(id);

    public void Remove(int id)
    {
        if (!notes.TryRemove(id, out _))
        {
            throw new KeyNotFoundException($"There is no note {id}.");
        }
    }
}
