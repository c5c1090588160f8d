using ResultGen.CompilerServices;

namespace ResultGen.Cases;

/// <summary>Shows a case that reflection has found to <see cref="CaseMerger{TCase, THeader}"/>.</summary>
internal sealed class ReflectedCase(ResponseCase declared, bool isIncluded) : ICaseDeclaration<ReflectedCase, ReflectedHeader>
{
    public StatusSpan Span => declared.Statuses;

    public string Name => declared.Name;

    public Type? BodyType => declared.BodyType;

    public bool Nullable => declared.Nullable;

    public bool FromPipeline => declared.FromPipeline;

    public bool IsIncluded => isIncluded;

    public string? Description => declared.Description;

    public IReadOnlyList<string> ContentTypes => declared.ContentTypes;

    public IReadOnlyList<ReflectedHeader> Headers =>
        Array.ConvertAll(declared.Headers, header => new ReflectedHeader(
            Span,
            header.Name,
            header.ValueType,
            header.Required,
            header.Description
        ));

    // For Nullable = true a union has the body int?, where the attribute itself still says int.
    public bool HasBodyOf(ReflectedCase other) => WithoutNullable(BodyType) == WithoutNullable(other.BodyType);

    private static Type? WithoutNullable(Type? type) => type is null ? null : System.Nullable.GetUnderlyingType(type) ?? type;
}

internal sealed record ReflectedHeader(StatusSpan Span, string Name, Type ValueType, bool Required, string? Description)
    : IHeaderDeclaration;
