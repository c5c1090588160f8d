using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>Warns of <c>WithLocation(nameof(List))</c>, which calls the overload for a URL, and of a route value with no name.</summary>
internal sealed class LocationCheck
{
    private readonly ConcurrentDictionary<SyntaxTree, HashSet<string>> endpointsByFile = new();

    public void Run(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod.Name != "WithLocation" || !UnionMembers.IsBuilder(call.TargetMethod))
        {
            return;
        }

        if (call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "values") is { } values)
        {
            CheckValues(context, values.Value);
        }
        else
        {
            CheckUrl(context, call);
        }
    }

    // These are the types that RouteLocation.ReadValues refuses.
    private static void CheckValues(OperationAnalysisContext context, IOperation values)
    {
        var type = values.Type?.WithoutNullable();
        if (!type.IsOrImplements("System.IConvertible") && !type.IsOrImplements("System.IFormattable"))
        {
            return;
        }

        if (!type.IsOrImplements("System.Collections.IEnumerable") || type!.SpecialType == SpecialType.System_String)
        {
            var example = values.Syntax is IdentifierNameSyntax ? $"new {{ {values.Syntax} }}" : $"new {{ id = {values.Syntax} }}";
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.UnnamedRouteValue, values.Syntax.GetLocation(), example));
        }
    }

    private void CheckUrl(OperationAnalysisContext context, IInvocationOperation call)
    {
        if (call.Syntax is not InvocationExpressionSyntax { ArgumentList.Arguments: [var argument] } syntax)
        {
            return;
        }

        var model = call.SemanticModel!;
        if (call.Arguments.LastOrDefault()?.Value is not INameOfOperation { Syntax: InvocationExpressionSyntax nameOf })
        {
            return;
        }

        var targets = model.GetMemberGroup(nameOf.ArgumentList.Arguments[0].Expression).OfType<IMethodSymbol>().ToList();
        if (targets.Count == 0)
        {
            return;
        }

        // A link that cannot be made throws, so the fix needs to know that the route exists and takes no values.
        var name = targets[0].Name;
        var isPlainCall = argument.NameColon is null && syntax.Expression is not MemberAccessExpressionSyntax { Name: GenericNameSyntax };
        var canLink =
            targets.TrueForAll(target => IsActionWithoutValues(target, context.ContainingSymbol))
            || endpointsByFile.GetOrAdd(model.SyntaxTree, _ => EndpointsWithoutValues(model, context.CancellationToken)).Contains(name);
        var values = canLink ? "new { }" : ValuesToFillIn(targets[0], model, context.CancellationToken);
        var text = $"To link to {name}, add its route values: WithLocation({nameOf}, {values})";
        var advice = new Advice(text, isPlainCall && canLink ? [Advice.Insert(argument.Span.End, ", new { }")] : []);
        context.ReportDiagnostic(advice.ToDiagnostic(Catalogue.NameAsLocation, argument.Expression, name));
    }

    private static string ValuesToFillIn(IMethodSymbol target, SemanticModel model, CancellationToken cancellation)
    {
        var calls = model.SyntaxTree.GetRoot(cancellation).DescendantNodes().OfType<InvocationExpressionSyntax>();
        var naming = calls.FirstOrDefault(call => MethodName(call) == "WithName" && FirstText(call, model) == target.Name);
        var mappings = BuilderChain.Calls(naming).Where(IsMapping).Reverse();
        var template = naming is null ? RouteTemplates.OfAction(target) : string.Join("/", mappings.Select(call => FirstText(call, model)));
        var values = RouteTemplates.RequiredValues(template).Select(value => value + " = ...").DefaultIfEmpty("...");
        return $"new {{ {CSharpText.List(values)} }}";
    }

    private static bool IsActionWithoutValues(IMethodSymbol target, ISymbol caller)
    {
        if (!ActionMethods.IsAction(target) || !Symbols.Same(target.ContainingType, caller.ContainingType))
        {
            return false;
        }

        var attributes = target.AndOverridden().Concat(Annotations.Levels(target)).SelectMany(level => level.GetAttributes());
        return !attributes.Any(attribute =>
            attribute.AttributeClass?.Name == "ActionNameAttribute" || MayHaveRouteValue(attribute.Argument(0))
        );
    }

    /// <summary>The names in each <c>MapGet("/items", ...).WithName(name)</c> of a file whose route has no parameter.</summary>
    private static HashSet<string> EndpointsWithoutValues(SemanticModel model, CancellationToken cancellation)
    {
        bool HasNoValues(InvocationExpressionSyntax? mapping) => FirstText(mapping, model) is { } route && !MayHaveRouteValue(route);

        var calls = model.SyntaxTree.GetRoot(cancellation).DescendantNodes().OfType<InvocationExpressionSyntax>().ToLookup(MethodName);
        if (!calls["MapGroup"].All(HasNoValues))
        {
            return [];
        }

        var named = calls["WithName"].Where(naming => HasNoValues(BuilderChain.Calls(naming).FirstOrDefault(IsMapping)));
        return [.. named.Select(naming => FirstText(naming, model)).OfType<string>()];
    }

    private static bool IsMapping(InvocationExpressionSyntax call) => MethodName(call).StartsWith("Map", StringComparison.Ordinal);

    private static bool MayHaveRouteValue(object? template) => template is string text && text.Contains('{');

    private static string MethodName(InvocationExpressionSyntax call) =>
        (call.Expression as MemberAccessExpressionSyntax)?.Name.Identifier.ValueText ?? "";

    private static string? FirstText(InvocationExpressionSyntax? call, SemanticModel model) =>
        call?.ArgumentList.Arguments is [var first, ..] ? Constants.Text(first.Expression, model) : null;
}
