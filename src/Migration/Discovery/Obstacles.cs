using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Discovery;

/// <summary>Reasons to leave a function alone that do not depend on what it sends. Each completes "Get is not converted: ".</summary>
internal static class Obstacles
{
    private const string OwnNamespace = "ResultGen";

    private static readonly string[] HarmlessResponseMembers =
    [
        "Headers",
        "Cookies",
        "OnStarting",
        "OnCompleted",
        "RegisterForDispose",
        "RegisterForDisposeAsync",
    ];

    public static string? ToUnion(Candidate function)
    {
        var needed = (function.IsWebApi ? Host.WebApi : Host.AspNetCore).MinimumLanguage;
        if (function.Language < needed)
        {
            return $"unions need C# {needed.ToDisplayString().Split('.')[0]}. Raise LangVersion in the project file";
        }

        if (ToNewSignature(function) is { } obstacle)
        {
            return obstacle;
        }

        if (SourceIndex.IsGenerated(function.Syntax.SyntaxTree))
        {
            return "its file is generated";
        }

        if (DeclaresMoreThanPlainCases(function.Symbol))
        {
            return "it declares a range, Catches, a required header or [ReturnsCasesOf], which conversion would not keep";
        }

        if (ResponseMemberUsed(function) is { } member)
        {
            return $"it uses Response.{member}, which a union would overrule";
        }

        return ToAttributes(function);
    }

    /// <summary>What stands in the way of adding <c>[Returns]</c> at all.</summary>
    public static string? ToAttributes(Candidate function)
    {
        if (HasConditionalCode(function.Syntax))
        {
            return "it has an #if, and only one side of that can be read";
        }

        if (HasSyntaxError(function.Syntax))
        {
            return "it does not compile";
        }

        return AmbiguousName(function) is { } name ? $"'using ResultGen;' would make the name {name} ambiguous in this file" : null;
    }

    private static string? ToNewSignature(Candidate function)
    {
        var method = function.Symbol;
        var inherited = method.OverriddenMethod ?? method.ImplementedMethods().FirstOrDefault();
        if (inherited is not null)
        {
            return $"its signature is fixed by {inherited.ContainingType.Name}";
        }

        if (method is { IsAbstract: true } or { IsPartialDefinition: true } or { PartialDefinitionPart: not null })
        {
            return "its body is declared apart from its signature";
        }

        if (method.IsGenericMethod)
        {
            return "it is generic";
        }

        return function.Overrides.FirstOrDefault()?.Parent is TypeDeclarationSyntax derived
            ? $"{derived.Identifier.ValueText} overrides it"
            : null;
    }

    private static bool DeclaresMoreThanPlainCases(IMethodSymbol method)
    {
        var onAllLevels = Annotations.Levels(method).SelectMany(level => level.GetAttributes());
        if (onAllLevels.Any(attribute => attribute.IsCasesOf() || IsRequiredHeader(attribute)))
        {
            return true;
        }

        return method.GetAttributes().Where(Annotations.IsCase).Any(own => own.HasRange() || own.NamedArray("Catches").Any());
    }

    private static bool IsRequiredHeader(AttributeData attribute) => attribute.IsHeader() && attribute.Named("Required") is true;

    private static string? ResponseMemberUsed(Candidate function)
    {
        var accesses = function.Syntax.DescendantNodes().OfType<MemberAccessExpressionSyntax>();
        return accesses.FirstOrDefault(access => MayWriteResponse(access, function.Model))?.Name.Identifier.ValueText;
    }

    private static bool MayWriteResponse(MemberAccessExpressionSyntax access, SemanticModel model)
    {
        if (HarmlessResponseMembers.Contains(access.Name.Identifier.ValueText))
        {
            return false;
        }

        var isNamed = access.Expression is SimpleNameSyntax or MemberAccessExpressionSyntax;
        if (!isNamed || !model.GetTypeInfo(access.Expression).Type.Is(KnownTypes.HttpResponse))
        {
            return false;
        }

        // Only the framework's own members are known to write; an app's extension method usually adds a header.
        var home = model.GetSymbolInfo(access).Symbol?.ContainingNamespace;
        return home.Is("Microsoft.AspNetCore.Http");
    }

    private static bool HasConditionalCode(SyntaxNode function) =>
        function.ContainsDirectives
        && function
            .DescendantTrivia(function.Span)
            .Any(trivia => trivia.IsKind(SyntaxKind.IfDirectiveTrivia) && function.Span.Contains(trivia.Span));

    private static bool HasSyntaxError(SyntaxNode function) =>
        function.ContainsDiagnostics && function.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    /// <summary>A name of one of ResultGen's types that the file already uses for a type that it imports.</summary>
    private static string? AmbiguousName(Candidate function)
    {
        var own = function.Type(Annotations.Returns).ContainingNamespace;
        if (function.Model.Compilation.GetCompilationNamespace(own) is not { } merged)
        {
            return null;
        }

        foreach (var type in merged.GetTypeMembers().Where(type => type.DeclaredAccessibility == Accessibility.Public))
        {
            var mention = SourceIndex.Mentions(function.Syntax.SyntaxTree, type.Name).OfType<SimpleNameSyntax>().FirstOrDefault();
            if (mention is not null && IsImportedFromElsewhere(mention, function.Model))
            {
                return type.Name;
            }
        }

        return null;
    }

    private static bool IsImportedFromElsewhere(SimpleNameSyntax name, SemanticModel model)
    {
        if (model.GetSymbolInfo(name).Symbol is not INamedTypeSymbol { ContainingType: null, ContainingNamespace: { } home })
        {
            return false;
        }

        // A type of an enclosing namespace wins over any import.
        var isEnclosing = FunctionSyntax.NamespacePrefix(name).StartsWith(home.Prefix(), StringComparison.Ordinal);
        return !isEnclosing && !home.Is(OwnNamespace);
    }
}
