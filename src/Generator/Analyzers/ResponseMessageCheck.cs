using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>Reports the response messages of Web API 2 that do not reach the client as the function declares or means them.</summary>
internal sealed class ResponseMessageCheck(CheckedFunction function)
{
    private SemanticModel Model => function.Model;

    public void Run()
    {
        foreach (var thrown in function.Responses.Thrown)
        {
            foreach (var status in thrown.KnownStatuses(Model))
            {
                CheckThrown(thrown, status);
            }
        }

        foreach (
            var response in function.Responses.Returned.Where(response => response.Case?.Body.Is(KnownTypes.HttpResponseMessage) == true)
        )
        {
            CheckRelayed(response);
        }
    }

    private void CheckThrown(SentResponse thrown, int status)
    {
        if (AdviceFor(thrown, status) is { } advice)
        {
            function.Report(Diagnostic.Create(Catalogue.ThrownResponse, thrown.Expression.GetLocation(), function.Name, status, advice));
        }
    }

    /// <summary>Null if the thrown response is declared.</summary>
    private string? AdviceFor(SentResponse thrown, int status)
    {
        var covering = function.Declared.Covering(status).ToList();
        var missing = MissingCase.For(thrown, status, inUnion: false, Model);
        if (function.Union is not { } union)
        {
            return covering.Count == 0 ? missing.Advice(function.Symbol, union: null) : null;
        }

        // To a union, a thrown response is one of the pipeline's: it gets the error body, whatever its own case says.
        if (covering.Exists(@case => @case.FromPipeline))
        {
            return null;
        }

        return covering is [var own, ..]
            ? $"Return {union.Named.Display()}.{own.Name} instead"
            : $"{missing.Advice(function.Symbol, union)}, and return that case instead";
    }

    private void CheckRelayed(SentResponse response)
    {
        if (BuilderChain.Factory(response.Expression, Model) is not { ArgumentList.Arguments: [var message, ..] })
        {
            return;
        }

        var creations = ReturnedExpressions.Sources(message.Expression, Model).OfType<BaseObjectCreationExpressionSyntax>();
        foreach (var creation in creations.Where(LosesHeaders))
        {
            function.Report(Diagnostic.Create(Catalogue.RelayedOwnResponse, creation.GetLocation(), response.Case!.Name));
        }
    }

    private bool LosesHeaders(BaseObjectCreationExpressionSyntax creation)
    {
        var touched = MembersTouched(creation).ToList();
        return touched.Contains("Headers") && !touched.Contains("RequestMessage");
    }

    /// <summary>The members that its initializer names, and those that are reached through the local that it is given to.</summary>
    private IEnumerable<string> MembersTouched(BaseObjectCreationExpressionSyntax creation)
    {
        var initialized = creation.Initializer?.Expressions.OfType<AssignmentExpressionSyntax>().Select(setting => setting.Left.ToString());
        var holder = creation.Parent switch
        {
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax declarator } => Model.GetDeclaredSymbol(declarator),
            AssignmentExpressionSyntax assignment => Model.GetSymbolInfo(assignment.Left).Symbol,
            _ => null,
        };
        var uses = holder is ILocalSymbol local ? Locals.Uses(local, Model) : [];
        var accessed = uses.Select(use => use.Parent).OfType<MemberAccessExpressionSyntax>().Select(access => access.Name.ToString());
        return accessed.Concat(initialized ?? []);
    }
}
