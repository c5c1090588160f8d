using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Headers;

namespace ResultGen.Generator.Parsing;

/// <summary>Reads one attribute. An invalid part is reported and left out, so that the rest of the union survives.</summary>
internal static class AttributeParser
{
    public static DeclaredCase? Case(Reading reading, AttributeData attribute)
    {
        if (StatusesOf(reading, attribute) is not { } statuses)
        {
            return null;
        }

        var written = attribute.AttributeClass!.TypeArguments.FirstOrDefault() ?? attribute.Argument(1);
        var body = written is null ? null : BodyOf(reading, attribute, statuses, written);
        var nullable = body is not null && (attribute.Named("Nullable") is true || !ReferenceEquals(body.WithoutNullable(), body));
        if (nullable && body!.IsValueType && body.TypeKind != TypeKind.TypeParameter)
        {
            body = reading.Compilation.GetSpecialType(SpecialType.System_Nullable_T).Construct(body.WithoutNullable());
        }

        return new(statuses, NameOf(reading, attribute) ?? statuses.DefaultName, body, attribute)
        {
            Description = DescriptionOf(attribute),
            ContentTypes = attribute
                .NamedArray("ContentTypes")
                .Select(item => item as string ?? "")
                .Where(item => IsOffer(reading, attribute, item, written))
                .ToImmutableArray(),
            Nullable = nullable,
            FromPipeline = attribute.Named("FromPipeline") is true,
            Catches = attribute
                .NamedArray("Catches")
                .Select(item => ExceptionOf(reading, attribute, statuses, item))
                .OfType<ITypeSymbol>()
                .ToImmutableArray(),
        };
    }

    public static DeclaredHeader? Header(Reading reading, AttributeData attribute)
    {
        if (StatusesOf(reading, attribute) is not { } statuses)
        {
            return null;
        }

        var name = attribute.Argument(1) as string ?? "";
        var fault =
            HeaderName.IsFraming(name) ? "It follows from the body; to choose a media type, use ContentTypes on [Returns]"
            : !HttpSyntax.IsToken(name) || Identifiers.OfHeader(name).Length == 0 ? "Use ASCII letters, digits and hyphens"
            : null;
        if (fault is not null)
        {
            reading.Fault(attribute, Catalogue.BadHeaderName, HttpSyntax.Printable(name), fault);
            return null;
        }

        var written = attribute.Argument(2) ?? reading.Compilation.GetSpecialType(SpecialType.System_String);
        return DeclaredTypes.Resolve(reading, attribute, written) is { } type
            ? new(statuses, name, type, attribute.Named("Required") is true, DescriptionOf(attribute), attribute)
            : null;
    }

    // A literal of several lines holds the line ends of the checkout.
    private static string? DescriptionOf(AttributeData attribute) =>
        (attribute.Named("Description") as string)?.Replace("\r\n", "\n").Replace('\r', '\n');

    private static Statuses? StatusesOf(Reading reading, AttributeData attribute)
    {
        // An attribute that does not bind has no arguments, and the compiler has reported it.
        if (attribute.Argument(0) is not int value)
        {
            return null;
        }

        var isRange = attribute.ConstructorArguments[0].Type.Is("ResultGen.StatusRange");
        var statuses = isRange ? Statuses.Ranges.ElementAtOrDefault(value) : Statuses.Of(value);
        if (statuses is not { IsValid: true })
        {
            reading.Fault(attribute, Catalogue.NoSuchStatus, (isRange ? "(StatusRange)" : "") + Statuses.Of(value));
            return null;
        }

        return statuses;
    }

    // A body that cannot be used becomes object, so that calls to the factory still compile and the real fault stands alone.
    private static ITypeSymbol? BodyOf(Reading reading, AttributeData attribute, Statuses statuses, object written)
    {
        var body = DeclaredTypes.Resolve(reading, attribute, written) ?? reading.Compilation.ObjectType;
        if (statuses.AllowsBody || KnownTypes.KindOf(body) is BodyKind.Wrapped or BodyKind.Relayed)
        {
            return body;
        }

        reading.Fault(attribute, Catalogue.BodyNotAllowed, statuses, (written as ITypeSymbol)?.Display() ?? written);
        return null;
    }

    private static string? NameOf(Reading reading, AttributeData attribute)
    {
        if (attribute.Named("Name") is not string written)
        {
            return null;
        }

        var name = written.StartsWith("@", StringComparison.Ordinal) ? written.Substring(1) : written;
        var fault =
            !SyntaxFacts.IsValidIdentifier(name) ? "is not a C# identifier"
            : UnionMembers.Reserved.Contains(name) ? "belongs to a member that every union has"
            : null;
        if (fault is not null)
        {
            reading.Fault(attribute, Catalogue.BadName, HttpSyntax.Printable(written), fault);
        }

        return fault is null ? name : null;
    }

    private static bool IsOffer(Reading reading, AttributeData attribute, string mediaType, object? body)
    {
        var fault = body is null ? "The case has no body; give it a body type, or remove ContentTypes" : MediaTypes.Fault(mediaType);
        if (fault is not null)
        {
            reading.Fault(attribute, Catalogue.BadMediaType, HttpSyntax.Printable(mediaType), fault);
        }

        return fault is null;
    }

    private static ITypeSymbol? ExceptionOf(Reading reading, AttributeData attribute, Statuses statuses, object? written)
    {
        if (written is not ITypeSymbol type || !(type.TypeKind == TypeKind.Error || type.IsOrInherits("System.Exception")))
        {
            reading.Fault(
                attribute,
                Catalogue.BadCatches,
                statuses,
                (written as ITypeSymbol)?.Display() ?? "null",
                "it is not an exception type. List a class that derives from Exception."
            );
            return null;
        }

        return DeclaredTypes.Resolve(reading, attribute, type);
    }
}
