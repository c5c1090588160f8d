using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Analyzers;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Replies;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Migration.Planning;

/// <summary>Works out the attributes under which a function passes check-only mode as it is.</summary>
internal static class CheckOnlyCases
{
    /// <summary>Nothing, if the function cannot be checked or has a contract already.</summary>
    public static List<PlannedCase> Of(Candidate function, ContractReader contracts)
    {
        // An override inherits the contract, and might break it.
        if (
            !KnownTypes.IsCheckOnly(function.ResultType)
            || function.Symbol.AnnotatedDeclaration() is not null
            || function.Symbol.IsAbstract
            || function.OtherUses.OfType<MethodDeclarationSyntax>().Any()
            || Obstacles.ToAttributes(function) is not null
        )
        {
            return [];
        }

        var model = function.Model;
        var subject = new CheckedFunction(function.Syntax, model, function.Symbol, contracts);
        var answers = subject
            .StatusAssignments.Select(StatusCheck.AnswerOf)
            .Concat(subject.Answers.Where(answer => !answer.KeepsResponseStatus || subject.StatusAssignments.Count == 0))
            .ToList();
        var returned = answers
            .SelectMany(answer => StatusCheck.StatusesOf(answer, model).SelectMany(status => CasesFor(answer, status, model)))
            .ToList();
        if (
            returned.Exists(@case => !@case.Statuses.IsValid || @case.Body?.Parts().Any(part => part is ITypeParameterSymbol) == true)
            || answers.Exists(answer => answer is { Status: { } status, BodyType: not null } && !Statuses.Of(status).AllowsBody)
        )
        {
            return [];
        }

        var cases = new CaseList();
        cases.Add(returned);

        // An answer that cannot be worked out may be any of the documented ones.
        var isComplete = answers.TrueForAll(answer => StatusCheck.StatusesOf(answer, model).Any());
        cases.Add(
            DocumentedResponse
                .Of(function)
                .Where(documented => !returned.Exists(@case => documented.Describes(@case, model.Compilation)))
                .Select(documented => documented.Case with { FromPipeline = isComplete })
        );
        return [.. cases.Own];
    }

    private static IEnumerable<PlannedCase> CasesFor(Answer answer, int status, SemanticModel model)
    {
        var body = MissingCase.For(answer, status, inUnion: false, model).Body;
        var isMinimal = answer.Source == AnswerSource.MinimalApiHelper;
        var isModel = answer.Content is AnswerContent.Object or AnswerContent.Json && body is not null;
        yield return new(Statuses.Of(status), body?.WithoutNullable())
        {
            ContentTypes = isModel && (isMinimal || answer.Content == AnswerContent.Json) ? PlannedCase.JsonOnly : [],
        };
        if (status == 200 && !isMinimal && answer.Content == AnswerContent.Object && answer.Body?.MayBeNull(model) == true)
        {
            yield return new(Statuses.Of(204), null);
        }
    }
}
