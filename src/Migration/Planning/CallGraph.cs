using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Planning;

/// <summary>The functions that one function is tied to, because they return each other's results or depend on each other's types.</summary>
internal sealed class CallGraph
{
    private readonly Planner planner;
    private readonly List<CallNode> nodes = [];
    private readonly Dictionary<SyntaxNode, CallNode> bySyntax = [];

    private CallGraph(Planner planner) => this.planner = planner;

    /// <summary>In source order, so that no outcome depends on which function was asked about.</summary>
    public static List<CallNode> Around(Candidate start, Planner planner)
    {
        var graph = new CallGraph(planner);
        graph.GetOrAdd(start);

        // Linking a node adds more of them.
        for (var index = 0; index < graph.nodes.Count; index++)
        {
            graph.Link(graph.nodes[index]);
        }

        return graph
            .nodes.OrderBy(node => node.Function.Syntax.SyntaxTree.FilePath, StringComparer.Ordinal)
            .ThenBy(node => node.Function.Syntax.SpanStart)
            .ToList();
    }

    // A helper's cases are planned for its own controller and host, and must hold for its caller.
    private bool CanInclude(Candidate caller, Candidate helper)
    {
        if (!Symbols.Same(caller.Symbol.ContainingNamespace, helper.Symbol.ContainingNamespace))
        {
            return false;
        }

        if (!caller.IsInController || !helper.IsInController)
        {
            return caller.IsInController == helper.IsInController;
        }

        string Produced(Candidate function) => string.Join(",", planner.App.ProducedMediaTypes(function) ?? ["unknown"]);

        return Symbols.Same(caller.Symbol.ContainingType, helper.Symbol.ContainingType) && Produced(caller) == Produced(helper);
    }

    private CallNode GetOrAdd(Candidate function)
    {
        if (bySyntax.TryGetValue(function.Syntax, out var known))
        {
            return known;
        }

        var node = new CallNode(function) { Obstacle = planner.ObstacleTo(function) };
        bySyntax.Add(function.Syntax, node);
        nodes.Add(node);
        return node;
    }

    private void Link(CallNode node)
    {
        if (node.Obstacle is not null)
        {
            return;
        }

        foreach (var returned in node.Function.Returns.Expressions)
        {
            if (ReturnSites.CallOf(returned) is { } call && HelperCalled(node.Function, returned, call) is { } helper)
            {
                var callee = GetOrAdd(helper);
                node.Calls[returned] = callee;
                callee.Callers[call.Expression] = node;
            }
        }

        foreach (var caller in planner.CallersOf(node.Function))
        {
            GetOrAdd(caller);
        }
    }

    private Candidate? HelperCalled(Candidate caller, ExpressionSyntax returned, InvocationExpressionSyntax call)
    {
        if (caller.Model.GetSymbolInfo(call).Symbol is not IMethodSymbol { DeclaringSyntaxReferences: [var declaration] } target)
        {
            return null;
        }

        var isItsResult = TypeSymbols.SameType(caller.Model.GetTypeInfo(returned).Type, target.ReturnType.Awaited());
        if (!isItsResult && !caller.Returns.PassesTasksOn)
        {
            return null;
        }

        return planner.CandidateAt(declaration.GetSyntax()) is { } helper && CanInclude(caller, helper) ? helper : null;
    }
}
