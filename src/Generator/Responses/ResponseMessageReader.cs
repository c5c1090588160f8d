using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>Reads the ways in which a Web API 2 action makes an <c>HttpResponseMessage</c>, to return or to throw.</summary>
internal static class ResponseMessageReader
{
    private const string Helpers = "System.Net.Http.HttpRequestMessageExtensions";
    private const int Ok = 200;
    private const int RangeNotSatisfiable = 416;

    /// <summary>Reads <c>CreateResponse</c>, <c>CreateErrorResponse</c> and <c>new</c>; null for any other expression.</summary>
    public static SentResponse? Read(ExpressionSyntax expression, SemanticModel model)
    {
        var operation = model.GetOperation(expression);
        if (Start(expression, operation, model) is not { } response)
        {
            return null;
        }

        var values = WrittenValue.AllIn(operation);
        if (Find(values, "statusCode") is { } status)
        {
            response = response.WithStatus(status, model);
        }

        if (Find(values, "value") is { } body)
        {
            return response.WithBody(body, model);
        }

        var mayGetContent = Find(values, "Content") is not null || IsStored(expression);
        return mayGetContent && response.Content == ResponseContent.None ? response with { Content = ResponseContent.Unknown } : response;
    }

    /// <summary>What each <c>throw new HttpResponseException(...)</c> of a function sends. Its expression is the <c>new</c>.</summary>
    public static IEnumerable<SentResponse> ThrownIn(SyntaxNode function, SemanticModel model)
    {
        var creations = FunctionSyntax.OwnNodes(function).OfType<ObjectCreationExpressionSyntax>();
        var thrown = creations.Where(creation => creation.Parent is ThrowStatementSyntax or ThrowExpressionSyntax);
        return thrown.SelectMany(creation => ReadThrown(creation, model));
    }

    private static IEnumerable<SentResponse> ReadThrown(ObjectCreationExpressionSyntax creation, SemanticModel model)
    {
        var operation = model.GetOperation(creation);
        if (operation is null || !operation.Type.Is("System.Web.Http.HttpResponseException"))
        {
            return [];
        }

        var arguments = WrittenValue.ArgumentsOf(operation);
        if (Find(arguments, "statusCode") is { } status)
        {
            return [new SentResponse(creation, ResponseSource.Constructor, ResponseContent.None).WithStatus(status, model)];
        }

        var messages = arguments.SelectMany(argument => ReturnedExpressions.Sources(argument.Value, model));
        return messages.Select(message => (Read(message, model) ?? SentResponse.Unknown(message)) with { Expression = creation });
    }

    private static SentResponse? Start(ExpressionSyntax expression, IOperation? operation, SemanticModel model)
    {
        if (operation is IObjectCreationOperation creation && creation.Type.Is(KnownTypes.HttpResponseMessage))
        {
            return new(expression, ResponseSource.Constructor, ResponseContent.None) { Status = Ok };
        }

        if (operation is not IInvocationOperation { TargetMethod: var method } || !method.ContainingType.Is(Helpers))
        {
            return null;
        }

        var call = new SentResponse(expression, ResponseSource.WebApiHelper, ResponseContent.None)
        {
            Helper = method.Name,
            Arguments = WrittenValue.ArgumentsOf(operation),
        };
        return method.Name switch
        {
            "CreateResponse" => call with { Status = Ok },

            // Its only overload without a status takes an InvalidByteRangeException.
            "CreateErrorResponse" => call with
            {
                Status = RangeNotSatisfiable,
                Content = ResponseContent.Object,
                BodyType = model.Compilation.GetTypeByMetadataName("System.Web.Http.HttpError"),
            },
            _ => null,
        };
    }

    private static bool IsStored(ExpressionSyntax expression) =>
        expression
            .Ancestors()
            .TakeWhile(node => !FunctionSyntax.IsFunction(node))
            .Any(node => node is EqualsValueClauseSyntax or AssignmentExpressionSyntax);

    private static ExpressionSyntax? Find(List<WrittenValue> values, string name) =>
        values.FindLast(value => value.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Value;
}
