using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Answers;

/// <summary>Works out what an expression answers: its status, its body and the kind of helper. It matches symbols, never names alone.</summary>
/// <param name="model">The model of the file that holds the expressions.</param>
/// <param name="function">The function that returns them.</param>
/// <param name="contracts">Reads the cases of unions.</param>
internal sealed class AnswerReader(SemanticModel model, IMethodSymbol function, ContractReader contracts)
{
    private const string Infrastructure = "Microsoft.AspNetCore.Mvc.Infrastructure.";

    /// <summary>Reads one branch, as <see cref="ReturnedExpressions.Branches"/> gives them.</summary>
    public Answer Read(ExpressionSyntax expression)
    {
        var type = model.GetTypeInfo(expression).Type?.Awaited();
        if (contracts.CaseOf(type) is { } @case)
        {
            return OfCase(expression, @case);
        }

        var operation = model.GetOperation(expression);
        while (operation is IConversionOperation { IsImplicit: true } conversion)
        {
            operation = conversion.Operand;
        }

        var answer = operation switch
        {
            IInvocationOperation { TargetMethod.Name: "ToActionResult", Instance.Syntax: ExpressionSyntax union } call
                when contracts.CaseOf(call.Instance.Type) is { } converted => OfCase(union, converted),
            IInvocationOperation call => OfFramework(
                expression,
                FrameworkResults.SourceOf(call.TargetMethod),
                call.TargetMethod.Name,
                call.Arguments,
                null
            ) ?? OfType(expression, type, call.Arguments, null),
            IPropertyReferenceOperation { Property: { Name: "Empty" } property } => OfFramework(
                expression,
                FrameworkResults.SourceOf(property),
                property.Name,
                ImmutableArray<IArgumentOperation>.Empty,
                null
            ),
            IObjectCreationOperation { Type: { } created } creation => OfFramework(
                expression,
                AnswerSource.Constructor,
                FrameworkResults.NameOf(created),
                creation.Arguments,
                creation.Initializer
            ) ?? OfType(expression, type, creation.Arguments, creation.Initializer),
            ILocalReferenceOperation { Local: var local }
                when ReturnedExpressions
                    .Uses(local, model)
                    .Select(ReturnedExpressions.StatusSetThrough)
                    .LastOrDefault(value => value is not null)
                    is { } status => WithStatus(new(expression, AnswerSource.ResultType, AnswerContent.Unknown), status),
            _ => OfType(expression, type, ImmutableArray<IArgumentOperation>.Empty, null),
        };
        answer ??= OfValue(expression, type) ?? new(expression, AnswerSource.Unknown, AnswerContent.Unknown);
        return
            answer.Content == AnswerContent.None
            && answer.Status >= 400
            && type.IsOrImplements(Infrastructure + "IClientErrorActionResult")
            && IsInApiController()
            ? answer with
            {
                BecomesProblem = true,
            }
            : answer;
    }

    /// <summary>The value of an <c>int</c> or <c>HttpStatusCode</c> expression, if it is a constant.</summary>
    public static int? ConstantStatus(ExpressionSyntax expression, SemanticModel model) =>
        model.GetConstantValue(expression).Value switch
        {
            int status => status,
            short or ushort or byte => Convert.ToInt32(
                model.GetConstantValue(expression).Value,
                System.Globalization.CultureInfo.InvariantCulture
            ),
            _ => null,
        };

    /// <summary>The expression that was written for an argument.</summary>
    public static ExpressionSyntax? Written(IArgumentOperation? argument) =>
        argument is { ArgumentKind: ArgumentKind.Explicit } ? argument.Syntax.FirstAncestorOrSelf<ArgumentSyntax>()?.Expression : null;

    private static Answer OfCase(ExpressionSyntax expression, DeclaredCase @case) =>
        new(
            expression,
            AnswerSource.Case,
            KnownTypes.KindOf(@case.Body) switch
            {
                BodyKind.None => AnswerContent.None,
                BodyKind.Negotiated or BodyKind.Problem => AnswerContent.Object,
                BodyKind.Raw => AnswerContent.File,
                _ => AnswerContent.Unknown,
            }
        )
        {
            Status = @case.Statuses.IsRange ? null : @case.Statuses.First,
            BodyType = @case.Body,
            Case = @case,
        };

    // The values that a constructor's arguments and its initializer set, with the parameter or property of each.
    private static List<(ISymbol Target, ExpressionSyntax Value)> Settings(
        ImmutableArray<IArgumentOperation> arguments,
        IObjectOrCollectionInitializerOperation? initializer
    ) =>
        [
            .. arguments
                .Where(argument => argument.Parameter is not null && Written(argument) is not null)
                .Select(argument => ((ISymbol)argument.Parameter!, Written(argument)!)),
            .. (initializer?.Initializers.OfType<ISimpleAssignmentOperation>() ?? [])
                .Where(assignment => assignment is { Target: IPropertyReferenceOperation, Syntax: AssignmentExpressionSyntax })
                .Select(assignment =>
                    (
                        (ISymbol)((IPropertyReferenceOperation)assignment.Target).Property,
                        ((AssignmentExpressionSyntax)assignment.Syntax).Right
                    )
                ),
        ];

    private Answer? OfFramework(
        ExpressionSyntax expression,
        AnswerSource source,
        string? name,
        ImmutableArray<IArgumentOperation> arguments,
        IObjectOrCollectionInitializerOperation? initializer
    )
    {
        if (source == AnswerSource.Unknown || name is null || FrameworkResults.Find(name) is not { } family)
        {
            return null;
        }

        var settings = Settings(arguments, initializer);
        ExpressionSyntax? Setting(params string[] names) =>
            settings.FindLast(setting => names.Contains(setting.Target.Name, StringComparer.OrdinalIgnoreCase)).Value;

        var answer = new Answer(expression, source, family.Content)
        {
            Status = family.Status,
            KeepsResponseStatus = family is { IsOpen: true, Status: 200 },
            Helper = name,
            Arguments = arguments.Where(argument => Written(argument) is not null).ToImmutableArray(),
        };
        if (Setting("statusCode", "status") is { } status && !IsNull(status))
        {
            answer = WithStatus(answer, status);
        }

        return family.Content switch
        {
            AnswerContent.Redirect => answer with { Status = RedirectStatus(name, Setting("permanent"), Setting("preserveMethod")) },
            AnswerContent.Problem when Setting("problemDetails", "descriptor") is { } problem => WithBody(answer, problem) with
            {
                Status = family.IsOpen ? ProblemStatus(problem) : answer.Status,
            },
            AnswerContent.Problem => answer with
            {
                BodyType = Type(
                    family.IsOpen ? KnownTypes.ProblemDetails
                    : source == AnswerSource.MinimalApiHelper ? "Microsoft.AspNetCore.Http.HttpValidationProblemDetails"
                    : "Microsoft.AspNetCore.Mvc.ValidationProblemDetails"
                ),
            },
            AnswerContent.Text when source == AnswerSource.WebApiHelper && Setting("value") is { } value => WithBody(
                answer with
                {
                    Content = AnswerContent.Object,
                },
                value
            ),
            AnswerContent.None when Setting("modelState", "message", "exception") is not null => answer with
            {
                Content = AnswerContent.Object,
                BodyType = Type(
                    model.GetTypeInfo(expression).Type.IsOrImplements(KnownTypes.WebApiResultInterface)
                        ? "System.Web.Http.HttpError"
                        : "Microsoft.AspNetCore.Mvc.SerializableError"
                ),
            },
            AnswerContent.None or AnswerContent.Json when Setting("value", "error", "data", "content") is { } body => WithBody(
                answer,
                body
            ),
            _ => answer,
        };
    }

    // This is what ASP.NET Core's API analyzers went by: [DefaultStatusCode] and the two attributes on parameters.
    private Answer? OfType(
        ExpressionSyntax expression,
        ITypeSymbol? type,
        ImmutableArray<IArgumentOperation> arguments,
        IObjectOrCollectionInitializerOperation? initializer
    )
    {
        if (KnownTypes.KindOf(type) != BodyKind.Wrapped)
        {
            return null;
        }

        var name = FrameworkResults.NameOf(type!);
        var family = name is null ? null : FrameworkResults.Find(name);
        var marked = type.AndBaseTypes()
            .SelectMany(level => level.GetAttributes())
            .FirstOrDefault(attribute => attribute.AttributeClass.Is(Infrastructure + "DefaultStatusCodeAttribute"));
        var answer = new Answer(
            expression,
            AnswerSource.ResultType,
            family is { Content: AnswerContent.File or AnswerContent.Authentication } ? family.Content : AnswerContent.Unknown
        )
        {
            Status = marked?.Argument(0) as int? ?? (family is { IsOpen: false } or { Content: AnswerContent.File } ? family.Status : null),
            Helper = name,
        };
        if (
            family is { IsOpen: false, Content: AnswerContent.None }
            && !type.IsOrInherits("Microsoft.AspNetCore.Mvc.ObjectResult")
            && !type.IsOrImplements(KnownTypes.WebApiResultInterface)
        )
        {
            var body = (type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault();
            answer = answer with { Content = body is null ? AnswerContent.None : AnswerContent.Object, BodyType = body };
        }

        foreach (var (target, value) in Settings(arguments, initializer))
        {
            answer =
                target.HasAttribute(Infrastructure + "ActionResultStatusCodeAttribute") || target is IPropertySymbol { Name: "StatusCode" }
                    ? WithStatus(answer, value)
                : target.HasAttribute(Infrastructure + "ActionResultObjectValueAttribute")
                    ? WithBody(answer with { Content = AnswerContent.Object }, value)
                : answer;
        }

        return answer.Status is null && answer.StatusArgument is null ? null : answer;
    }

    private Answer? OfValue(ExpressionSyntax expression, ITypeSymbol? type)
    {
        var isValue =
            function.ReturnType.Awaited() is INamedTypeSymbol { Arity: 1 } returned
            && returned.Is(KnownTypes.ActionResult)
            && type is { TypeKind: not (TypeKind.Error or TypeKind.Dynamic), SpecialType: not SpecialType.System_Object }
            && !type.Is(KnownTypes.ActionResult)
            && KnownTypes.KindOf(type) != BodyKind.Wrapped;
        return !isValue
            ? null
            : new(expression, AnswerSource.Value, AnswerContent.Object)
            {
                Status = KnownTypes.KindOf(type) == BodyKind.Problem ? ProblemStatus(expression) : 200,
                Body = expression,
                BodyType = type,
            };
    }

    private Answer WithStatus(Answer answer, ExpressionSyntax status) =>
        answer with
        {
            Status = ConstantStatus(status, model),
            StatusArgument = status,
            KeepsResponseStatus = false,
        };

    private Answer WithBody(Answer answer, ExpressionSyntax body)
    {
        if (IsNull(body) && answer.Content != AnswerContent.Json)
        {
            // MVC turns a null under 200 into 204.
            var isMvc = model.GetTypeInfo(answer.Expression).Type.IsOrImplements(KnownTypes.ActionResultInterface);
            return answer with
            {
                Content = AnswerContent.Unknown,
                Body = body,
                Status = isMvc && answer.Status == 200 ? 204 : answer.Status,
            };
        }

        var type = model.GetTypeInfo(body).Type;
        var takesProblemStatus =
            answer is { KeepsResponseStatus: true, Content: AnswerContent.None } && KnownTypes.KindOf(type) == BodyKind.Problem;
        return answer with
        {
            Content = answer.Content == AnswerContent.None ? AnswerContent.Object : answer.Content,
            Status = takesProblemStatus ? ProblemStatus(body) : answer.Status,
            Body = body,
            BodyType = type,
        };
    }

    private int? ProblemStatus(ExpressionSyntax problem) =>
        (problem as BaseObjectCreationExpressionSyntax)
            ?.Initializer?.Expressions.OfType<AssignmentExpressionSyntax>()
            .FirstOrDefault(assignment => assignment.Left is IdentifierNameSyntax { Identifier.ValueText: "Status" })
            is { } set
            ? ConstantStatus(set.Right, model)
            : null;

    private int? RedirectStatus(string name, ExpressionSyntax? permanent, ExpressionSyntax? preserveMethod)
    {
        bool? Flag(ExpressionSyntax? argument, string word) =>
            argument is null ? name.Contains(word) : model.GetConstantValue(argument).Value as bool?;

        return (Flag(permanent, "Permanent"), Flag(preserveMethod, "PreserveMethod")) switch
        {
            (false, false) => 302,
            (true, false) => 301,
            (false, true) => 307,
            (true, true) => 308,
            _ => null,
        };
    }

    private bool IsNull(ExpressionSyntax expression) => model.GetConstantValue(expression) is { HasValue: true, Value: null };

    private bool IsInApiController() =>
        Annotations.Levels(function).Any(level => level.HasAttribute("Microsoft.AspNetCore.Mvc.ApiControllerAttribute"));

    private INamedTypeSymbol? Type(string metadataName) => model.Compilation.GetTypeByMetadataName(metadataName);
}
