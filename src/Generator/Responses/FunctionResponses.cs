using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Responses;

/// <summary>All that the body of one function sends.</summary>
internal sealed class FunctionResponses
{
    private readonly SyntaxNode syntax;
    private readonly SemanticModel model;
    private readonly SentResponseReader reader;
    private readonly CaseSetReader caseSets;
    private readonly OwnWriting ownWriting;

    public FunctionResponses(SyntaxNode syntax, SemanticModel model, IMethodSymbol symbol, CaseSetReader caseSets)
    {
        this.syntax = syntax;
        this.model = model;
        this.caseSets = caseSets;
        reader = new(model, symbol, caseSets);
        ownWriting = new(syntax, model, symbol);

        var sources = ReturnedExpressions.In(syntax).SelectMany(returned => ReturnedExpressions.Sources(returned, model));
        Returned = [.. sources.Distinct().Select(reader.Read).Select(ownWriting.ApplyTo)];

        var assignments = FunctionSyntax.OwnNodes(syntax).OfType<AssignmentExpressionSyntax>();
        Assigned = [.. assignments.Where(assignment => IsResponseMember(assignment.Left, "StatusCode")).Select(FromAssignment)];
    }

    public List<SentResponse> Returned { get; }

    /// <summary>What each <c>Response.StatusCode = ...</c> sends.</summary>
    public List<SentResponse> Assigned { get; }

    /// <summary>What each <c>throw new HttpResponseException(...)</c> of Web API 2 sends.</summary>
    public IEnumerable<SentResponse> Thrown => ResponseMessageReader.ThrownIn(syntax, model);

    /// <summary>The returned responses, without those whose status an assignment may have decided.</summary>
    public IEnumerable<SentResponse> ReturnedWithOwnStatus =>
        Assigned.Count == 0 ? Returned : Returned.Where(response => !response.KeepsResponseStatus);

    /// <summary>What a check-only function may send besides, by ways that <see cref="ReturnedWithOwnStatus"/> does not follow.</summary>
    public IEnumerable<SentResponse> Indirect
    {
        get
        {
            var behind = Returned.SelectMany(new IndirectResponses(model, reader, caseSets).Behind).Select(ownWriting.ApplyTo);
            if (Assigned.Count == 0)
            {
                return behind;
            }

            return behind.Where(response => !response.KeepsResponseStatus).Concat(Returned.Where(MayMissAssignedStatus));
        }
    }

    /// <summary>The responses whose status cannot be told, directly or indirectly.</summary>
    public IEnumerable<SentResponse> WithUnknownStatus =>
        Assigned
            .Concat(ReturnedWithOwnStatus)
            .Concat(Indirect)
            .Where(response => response.Case is null && !response.KnownStatuses(model).Any())
            .Where(response => !new IndirectResponses(model, reader, caseSets).Behind(response).Any());

    /// <summary>What an expression within the function may send.</summary>
    public IEnumerable<SentResponse> Read(ExpressionSyntax expression) =>
        ReturnedExpressions.Sources(expression, model).Select(reader.Read);

    /// <summary>Whether the function uses that member of an <c>HttpResponse</c>.</summary>
    public bool UsesResponseMember(string name) => FunctionSyntax.OwnNodes(syntax).Any(node => IsResponseMember(node, name));

    private static SentResponse FromAssignment(AssignmentExpressionSyntax assignment) =>
        SentResponse.Unknown(assignment) with
        {
            StatusArgument = assignment.Right,
        };

    private bool MayMissAssignedStatus(SentResponse response)
    {
        // A result that is stored first may be returned after an assignment.
        var statement = response.Expression.FirstAncestorOrSelf<StatementSyntax>();
        if (!response.KeepsResponseStatus || statement is not ReturnStatementSyntax)
        {
            return false;
        }

        return !new ReachingAssignments(Assigned.Select(assigned => assigned.Expression), response.Expression).IsAssignedOnEveryPath;
    }

    private bool IsResponseMember(SyntaxNode node, string name)
    {
        if (node is not MemberAccessExpressionSyntax member || member.Name.Identifier.ValueText != name)
        {
            return false;
        }

        var owner = model.GetSymbolInfo(member).Symbol?.ContainingType;
        return owner.IsOrInherits(KnownTypes.HttpResponse);
    }
}
