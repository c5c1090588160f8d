using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>What the rewriters of one function share.</summary>
/// <param name="Function">The function.</param>
/// <param name="App">The settings around it.</param>
/// <param name="IsTested">Whether a test calls it, and so with no request behind it.</param>
/// <param name="DocumentedBody">Gives the body that the document has for a status, if it has one.</param>
internal sealed record RewriteScope(Candidate Function, AppSettings App, bool IsTested, Func<int, ITypeSymbol?> DocumentedBody)
{
    public LocalNames Locals { get; } = new(Function.Syntax);
}
