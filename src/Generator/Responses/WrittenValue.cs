using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ResultGen.Generator.Responses;

/// <summary>An expression that the code gives to a parameter, or to a property in an object initializer.</summary>
internal sealed record WrittenValue(ISymbol Target, ExpressionSyntax Value)
{
    public string Name => Target.Name;

    /// <summary>The written arguments of a call or a <c>new</c>, in the order in which they are evaluated.</summary>
    public static List<WrittenValue> ArgumentsOf(IOperation? operation)
    {
        IEnumerable<IArgumentOperation> arguments = operation switch
        {
            IInvocationOperation call => call.Arguments,
            IObjectCreationOperation creation => creation.Arguments,
            _ => Enumerable.Empty<IArgumentOperation>(),
        };
        return [.. arguments.Select(FromArgument).OfType<WrittenValue>()];
    }

    /// <summary>The arguments, then what the initializer sets.</summary>
    public static List<WrittenValue> AllIn(IOperation? operation)
    {
        var values = ArgumentsOf(operation);
        if (operation is IObjectCreationOperation { Initializer: { } initializer })
        {
            values.AddRange(initializer.Initializers.Select(FromInitializer).OfType<WrittenValue>());
        }

        return values;
    }

    private static WrittenValue? FromArgument(IArgumentOperation argument)
    {
        if (argument is not { ArgumentKind: ArgumentKind.Explicit, Parameter: { } parameter })
        {
            return null;
        }

        var syntax = argument.Syntax.FirstAncestorOrSelf<ArgumentSyntax>();
        return syntax is null ? null : new(parameter, syntax.Expression);
    }

    private static WrittenValue? FromInitializer(IOperation setting) =>
        setting is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target, Syntax: AssignmentExpressionSyntax syntax }
            ? new(target.Property, syntax.Right)
            : null;
}
