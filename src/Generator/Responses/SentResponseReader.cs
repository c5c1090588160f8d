using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Cases;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Responses;

/// <summary>
/// Works out what an expression sends: its status, its body and the kind of helper. It matches symbols, never names
/// alone.
/// </summary>
/// <param name="model">The model of the file that holds the expressions.</param>
/// <param name="function">The function that returns them.</param>
/// <param name="caseSets">Reads the cases of unions.</param>
internal sealed class SentResponseReader(SemanticModel model, IMethodSymbol function, CaseSetReader caseSets)
{
    private const string ClientError = "Microsoft.AspNetCore.Mvc.Infrastructure.IClientErrorActionResult";

    /// <summary>Reads one branch, as <see cref="ReturnedExpressions.Branches"/> gives them.</summary>
    public SentResponse Read(ExpressionSyntax expression)
    {
        var type = model.GetTypeInfo(expression).Type?.Awaited();
        if (caseSets.CaseOf(type) is { } @case)
        {
            return FromCase(expression, @case);
        }

        var returnsMessage = Host.IsResponseMessage(function.ReturnType.Awaited(), model.Compilation);
        if (returnsMessage && ResponseMessageReader.Read(expression, model) is { } message)
        {
            return message;
        }

        var response = ReadResult(expression, type) ?? ReadValue(expression, type) ?? SentResponse.Unknown(expression);
        return GetsProblemFromMvc(response, type) ? response with { BecomesProblem = true } : response;
    }

    public static SentResponse FromCase(ExpressionSyntax expression, DeclaredCase @case)
    {
        var content = BodyTraits.KindOf(@case.Body) switch
        {
            BodyKind.None => ResponseContent.None,
            BodyKind.Model or BodyKind.Text or BodyKind.Problem => ResponseContent.Object,
            BodyKind.Bytes or BodyKind.Stream => ResponseContent.File,
            BodyKind.Wrapped or BodyKind.Relayed => ResponseContent.Unknown,
        };
        return new(expression, ResponseSource.Case, content)
        {
            Status = @case.Statuses.IsRange ? null : @case.Statuses.First,
            BodyType = @case.Body,
            Case = @case,
        };
    }

    private SentResponse? ReadResult(ExpressionSyntax expression, ITypeSymbol? type)
    {
        var operation = model.GetOperation(expression);
        while (operation is IConversionOperation { IsImplicit: true } conversion)
        {
            operation = conversion.Operand;
        }

        // A property called Empty is the framework's own helper, or else stands for a result of which nothing is known.
        if (operation is IPropertyReferenceOperation { Property.Name: "Empty" })
        {
            return HelperReader.Read(expression, operation, model);
        }

        return ReadAdaptedCase(operation)
            ?? HelperReader.Read(expression, operation, model)
            ?? ReadLocalWithStatus(expression, operation)
            ?? ResultTypeReader.Read(expression, type, operation, model);
    }

    /// <summary>Reads <c>union.ToActionResult()</c>.</summary>
    private SentResponse? ReadAdaptedCase(IOperation? operation)
    {
        if (
            operation
            is not IInvocationOperation { TargetMethod.Name: "ToActionResult", Instance: { Syntax: ExpressionSyntax union } instance }
        )
        {
            return null;
        }

        return caseSets.CaseOf(instance.Type) is { } @case ? FromCase(union, @case) : null;
    }

    /// <summary>Reads a local on which the code sets <c>StatusCode</c>.</summary>
    private SentResponse? ReadLocalWithStatus(ExpressionSyntax expression, IOperation? operation)
    {
        if (operation is not ILocalReferenceOperation reference)
        {
            return null;
        }

        var status = Locals.Uses(reference.Local, model).Select(Locals.StatusSetThrough).LastOrDefault(value => value is not null);
        var local = new SentResponse(expression, ResponseSource.ResultType, ResponseContent.Unknown) { IsLocalWithStatus = true };
        return status is null ? null : local.WithStatus(status, model);
    }

    /// <summary>Reads a bare value that becomes an <c>ActionResult&lt;T&gt;</c>.</summary>
    private SentResponse? ReadValue(ExpressionSyntax expression, ITypeSymbol? type)
    {
        var returned = function.ReturnType.Awaited();
        if (returned is not INamedTypeSymbol { TypeArguments: [var held] } || !returned.Is(KnownTypes.ActionResult))
        {
            return null;
        }

        var isKnown = type is { TypeKind: not (TypeKind.Error or TypeKind.Dynamic), SpecialType: not SpecialType.System_Object };
        var isResult = type.Is(KnownTypes.ActionResult) || type.IsResult();
        if (!isKnown || isResult)
        {
            return null;
        }

        return new(expression, ResponseSource.Value, ResponseContent.Object)
        {
            Status = type.IsProblem() ? Constants.ProblemStatus(expression, model) : 200,
            Body = expression,
            BodyType = ChangesValue(type!, held) ? held : type,
        };
    }

    // An int that is returned as a long is sent as one, but a subclass stays what it is.
    private bool ChangesValue(ITypeSymbol type, ITypeSymbol held)
    {
        var conversion = model.Compilation.ClassifyConversion(type.WithoutNullable(), held.WithoutNullable());
        return conversion is { IsNumeric: true } or { IsTupleConversion: true };
    }

    private bool GetsProblemFromMvc(SentResponse response, ITypeSymbol? type) =>
        response is { Content: ResponseContent.None, Status: >= 400 }
        && type.IsOrImplements(ClientError)
        && Annotations.Levels(function).Any(level => level.HasAttribute("Microsoft.AspNetCore.Mvc.ApiControllerAttribute"));
}
