using System.Security;
using System.Text;

namespace ResultGen.Generator.Emitting;

/// <summary>Writes indented C# with LF line ends on every platform.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder text = new(4096);
    private int depth;
    private bool atBlockStart = true;

    public void Line(string line)
    {
        text.Append(' ', depth * 4).Append(line).Append('\n');
        atBlockStart = false;
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Line(line);
        }
    }

    /// <summary>Leaves a blank line, unless there is one already or a block has just opened.</summary>
    public void Gap()
    {
        if (!atBlockStart)
        {
            text.Append('\n');
            atBlockStart = true;
        }
    }

    /// <summary>Starts a member with its doc comment. The summary is plain text, and may come from the user.</summary>
    public void Summary(string summary)
    {
        // The round trip replaces unpaired surrogates, which XML cannot hold.
        var wellFormed = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(summary));
        var printable = new string([.. wellFormed.Select(character => BreaksComment(character) ? ' ' : character)]);
        Gap();
        Line($"/// <summary>{SecurityElement.Escape(printable).Replace("&apos;", "'")}</summary>");
    }

    public void Open(string header)
    {
        Line(header);
        Line("{");
        depth++;
        atBlockStart = true;
    }

    public void Close(string suffix = "")
    {
        depth--;
        Line("}" + suffix);
    }

    public void CloseAll()
    {
        while (depth > 0)
        {
            Close();
        }
    }

    public override string ToString() => text.ToString();

    private static bool BreaksComment(char character) => char.IsControl(character) || character is '\u2028' or '\u2029' or >= '\uFFFE';
}
