using System.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.Analyzers.Tests;

/// <summary>A file that tells when it is read.</summary>
internal sealed class WatchedTree : CSharpSyntaxTree
{
    private readonly SyntaxTree parsed;
    private readonly CSharpSyntaxNode root;

    public WatchedTree(SyntaxTree parsed)
    {
        this.parsed = parsed;
        root = CloneNodeAsRoot((CompilationUnitSyntax)parsed.GetRoot());
    }

    public Action OnRead { get; set; }

    public override string FilePath => parsed.FilePath;

    public override bool HasCompilationUnitRoot => true;

    public override int Length => parsed.Length;

    public override Encoding Encoding => parsed.Encoding;

    public override CSharpParseOptions Options => (CSharpParseOptions)parsed.Options;

    public override CSharpSyntaxNode GetRoot(CancellationToken cancellationToken = default)
    {
        OnRead?.Invoke();
        return root;
    }

    public override bool TryGetRoot(out CSharpSyntaxNode root)
    {
        root = this.root;
        return true;
    }

    public override SourceText GetText(CancellationToken cancellationToken = default) => parsed.GetText(cancellationToken);

    public override bool TryGetText(out SourceText text) => parsed.TryGetText(out text);

    public override SyntaxReference GetReference(SyntaxNode node) => new Reference(node);

    public override SyntaxTree WithFilePath(string path) => throw new NotSupportedException();

    public override SyntaxTree WithRootAndOptions(SyntaxNode root, ParseOptions options) => throw new NotSupportedException();

    private sealed class Reference(SyntaxNode node) : SyntaxReference
    {
        public override SyntaxTree SyntaxTree => node.SyntaxTree;

        public override TextSpan Span => node.Span;

        public override SyntaxNode GetSyntax(CancellationToken cancellationToken = default) => node;
    }
}
