using System.Globalization;
using System.Text;
using ResultGen.Errors;

namespace ResultGen.Formats;

/// <summary>Collects an XML error as a formatter writes it, and passes it on without the characters that XML forbids.</summary>
internal sealed class XmlCleaningWriter(TextWriter target) : StringWriter(CultureInfo.InvariantCulture)
{
    private bool isDisposed;

    public override Encoding Encoding => target.Encoding;

    public override async Task FlushAsync()
    {
        await target.WriteAsync(TakeCleaned());
        await target.FlushAsync();
    }

    public override async ValueTask DisposeAsync()
    {
        if (!isDisposed)
        {
            isDisposed = true;
            await target.WriteAsync(TakeCleaned());
            await target.DisposeAsync();
        }

        await base.DisposeAsync();
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && !isDisposed)
        {
            isDisposed = true;
            target.Write(TakeCleaned());
            target.Dispose();
        }

        base.Dispose(disposing);
    }

    private string TakeCleaned()
    {
        var cleaned = XmlCharacters.CleanDocument(ToString());
        GetStringBuilder().Clear();
        return cleaned;
    }
}
