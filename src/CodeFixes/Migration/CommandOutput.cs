using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace ResultGen.CodeFixes.Migration;

/// <summary>
/// Tells whoever runs <c>dotnet format</c> what only the fix knows. A fix cannot report a diagnostic, and the command shows none while
/// it fixes. Standard error is used because an editor may speak its protocol on standard output.
/// </summary>
internal static class CommandOutput
{
    public static void Warn(Diagnostic diagnostic) =>
        Warn(diagnostic.Location, diagnostic.Id, diagnostic.GetMessage(CultureInfo.InvariantCulture));

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1035", Justification = "A fix never runs in the compiler.")]
    public static void Warn(Location location, string id, string message)
    {
        var place = location.GetLineSpan();
        var start = place.StartLinePosition;
        Console.Error.WriteLine(
            FormattableString.Invariant($"{place.Path}({start.Line + 1},{start.Character + 1}): warning {id}: {message}")
        );
    }
}
