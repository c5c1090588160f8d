using System.Diagnostics.CodeAnalysis;

namespace ResultGen.Client.Responses;

/// <summary>Says what was expected of a response. It never leaves the reader, which adds what came.</summary>
/// <param name="expected">A sentence's end, as in "expects 200 or 404". It holds no text of the body and no header's value.</param>
[SuppressMessage("Design", "CA1064", Justification = "It never leaves the assembly.")]
internal sealed class MismatchException(string expected) : Exception(expected);
