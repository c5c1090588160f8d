using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>Reports and leaves out the exceptions that the cases of one set cannot catch.</summary>
internal sealed class CatchesCheck(ParseContext context)
{
    private readonly HashSet<ITypeSymbol> caught = new(SymbolEqualityComparer.Default);

    public DeclaredCase KeepValid(DeclaredCase @case)
    {
        if (@case.Catches.Count == 0)
        {
            return @case;
        }

        var valid = new List<ITypeSymbol>();
        foreach (var exception in @case.Catches)
        {
            if (Fault(@case, exception) is { } fault)
            {
                context.ReportConflict(@case.Attribute, Catalogue.BadCatches, @case.Statuses, exception.Display(), fault);
                continue;
            }

            caught.Add(exception);
            valid.Add(exception);
        }

        return @case with
        {
            Catches = valid,
        };
    }

    private string? Fault(DeclaredCase @case, ITypeSymbol exception)
    {
        if (context.IsCheckOnly && context.Owns(@case.Attribute))
        {
            return "a check-only method has no union to catch it. Return a union, or use o.Errors.Map.";
        }

        if (@case.Statuses.IsRange)
        {
            return "a range does not say which status to send. Move Catches to a case with one status.";
        }

        if (@case.FromPipeline)
        {
            return "the action does not send a FromPipeline case. Remove one of the two.";
        }

        if (@case.RequiredHeaders.FirstOrDefault() is { } header)
        {
            return $"an exception has no value for the required header '{header.Name}'. Make the header optional.";
        }

        if (!@case.Body.CanComeFromException())
        {
            return $"an exception cannot be turned into {@case.Body!.Display()}. Use no body, ProblemDetails, a string or the app's error model.";
        }

        return caught.Contains(exception) ? "it is already caught. List it once, on one case." : null;
    }
}
