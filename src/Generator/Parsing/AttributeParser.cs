using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Headers;

namespace ResultGen.Generator.Parsing;

/// <summary>Reads one attribute. An invalid part is reported and left out, so that the rest of the union survives.</summary>
internal sealed class AttributeParser(ParseContext context, AttributeData attribute)
{
    private readonly DeclaredTypes types = new(context, attribute);

    // A literal of several lines holds the line ends of the checkout.
    private string? Description => (attribute.Named("Description") as string)?.Replace("\r\n", "\n").Replace('\r', '\n');

    public DeclaredCase? ParseCase()
    {
        if (ParseStatuses() is not { } statuses)
        {
            return null;
        }

        var written = attribute.TypeArgument() ?? attribute.Argument(1);
        var body = written is null ? null : ParseBody(statuses, written);
        var isNullable = body is not null && MayBeNull(body);
        var name = ParseName() ?? statuses.DefaultName;
        return new(statuses, name, isNullable ? AsNullable(body!) : body, attribute)
        {
            Description = Description,
            ContentTypes = ParseContentTypes(hasBody: written is not null, allowsWildcard: body.IsRaw()),
            Nullable = isNullable,
            FromPipeline = attribute.Named("FromPipeline") is true,
            Catches = [.. attribute.NamedArray("Catches").Select(item => ParseException(statuses, item)).OfType<ITypeSymbol>()],
        };
    }

    public DeclaredHeader? ParseHeader()
    {
        if (ParseStatuses() is not { } statuses)
        {
            return null;
        }

        var name = attribute.Argument(1) as string ?? "";
        if (HeaderNameFault(name) is { } fault)
        {
            context.ReportInvalid(attribute, Catalogue.BadHeaderName, HttpSyntax.Printable(name), fault);
            return null;
        }

        var written = attribute.Argument(2) ?? context.Compilation.GetSpecialType(SpecialType.System_String);
        if (types.Resolve(written) is not { } type)
        {
            return null;
        }

        return new(statuses, name, type, attribute.Named("Required") is true, Description, attribute);
    }

    private static string? HeaderNameFault(string name)
    {
        if (HeaderName.IsFraming(name))
        {
            return "It follows from the body; to choose a media type, use ContentTypes on [Returns]";
        }

        var givesBuilder = HttpSyntax.IsToken(name) && Identifiers.FromHeader(name).Length > 0;
        return givesBuilder ? null : "Use ASCII letters, digits and hyphens";
    }

    private static string? CaseNameFault(string name)
    {
        if (!SyntaxFacts.IsValidIdentifier(name))
        {
            return "is not a C# identifier";
        }

        return UnionMembers.Reserved.Contains(name) ? "belongs to a member that every union has" : null;
    }

    private static bool MayBeException(ITypeSymbol type) => type.TypeKind == TypeKind.Error || type.IsOrInherits("System.Exception");

    private bool MayBeNull(ITypeSymbol body) => attribute.Named("Nullable") is true || body.IsNullableStruct();

    private ITypeSymbol AsNullable(ITypeSymbol body)
    {
        if (!body.IsValueType || body.TypeKind == TypeKind.TypeParameter)
        {
            return body;
        }

        return context.Compilation.GetSpecialType(SpecialType.System_Nullable_T).Construct(body.WithoutNullable());
    }

    private Statuses? ParseStatuses()
    {
        // An attribute that does not bind has no arguments, and the compiler has reported it.
        if (attribute.Argument(0) is not int value)
        {
            return null;
        }

        var isRange = attribute.HasRange();
        var statuses = isRange ? Statuses.Ranges.ElementAtOrDefault(value) : Statuses.Only(value);
        if (statuses is { IsValid: true })
        {
            return statuses;
        }

        var cast = isRange ? "(StatusRange)" : "";
        context.ReportInvalid(attribute, Catalogue.NoSuchStatus, cast + Statuses.Only(value));
        return null;
    }

    // A body that cannot be used becomes object, so that calls to the factory still compile and the real fault stands alone.
    private ITypeSymbol? ParseBody(Statuses statuses, object written)
    {
        var body = types.Resolve(written) ?? context.Compilation.ObjectType;
        if (statuses.AllowsBody || body.IsWholeResponse())
        {
            return body;
        }

        context.ReportInvalid(attribute, Catalogue.BodyNotAllowed, statuses, (written as ITypeSymbol)?.Display() ?? written);
        return null;
    }

    private string? ParseName()
    {
        if (attribute.Named("Name") is not string written)
        {
            return null;
        }

        var name = written.StartsWith("@", StringComparison.Ordinal) ? written.Substring(1) : written;
        if (CaseNameFault(name) is { } fault)
        {
            context.ReportInvalid(attribute, Catalogue.BadName, HttpSyntax.Printable(written), fault);
            return null;
        }

        return name;
    }

    private List<string> ParseContentTypes(bool hasBody, bool allowsWildcard)
    {
        var offered = new List<string>();
        foreach (var item in attribute.NamedArray("ContentTypes"))
        {
            var mediaType = item as string ?? "";
            var fault = hasBody
                ? MediaTypes.Fault(mediaType, allowsWildcard)
                : "The case has no body; give it a body type, or remove ContentTypes";
            if (fault is null)
            {
                offered.Add(mediaType);
            }
            else
            {
                context.ReportInvalid(attribute, Catalogue.BadMediaType, HttpSyntax.Printable(mediaType), fault);
            }
        }

        return offered;
    }

    private ITypeSymbol? ParseException(Statuses statuses, object? written)
    {
        var type = written as ITypeSymbol;
        if (type is not null && MayBeException(type))
        {
            return types.Resolve(type);
        }

        const string Fault = "it is not an exception type. List a class that derives from Exception.";
        context.ReportInvalid(attribute, Catalogue.BadCatches, statuses, type?.Display() ?? "null", Fault);
        return null;
    }
}
