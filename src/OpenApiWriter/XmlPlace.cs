namespace ResultGen.OpenApiWriter;

/// <summary>The element or attribute in which a serializer writes a value.</summary>
internal sealed record XmlPlace(string Name, string? Namespace)
{
    public bool IsAttribute { get; init; }

    /// <summary>Where each item goes, if the value is a collection.</summary>
    public XmlPlace? Item { get; init; }

    /// <summary>Whether the items stand directly in the parent, with no element around them.</summary>
    public bool IsFlat { get; init; }

    public OpenApiXml ToXmlObject()
    {
        var xml = new OpenApiXml { Name = Name, Namespace = NamespaceAsUri() };
        if (IsAttribute)
        {
            return ObjectModel.AsAttribute(xml);
        }

        return Item is null || IsFlat ? xml : ObjectModel.AsWrapped(xml);
    }

    /// <summary>Whether a schema with this XML Object needs no other here.</summary>
    public bool IsNamedBy(OpenApiXml? xml) => !IsAttribute && xml?.Name == Name && xml.Namespace == NamespaceAsUri();

    /// <summary>Namespaces compare as text, and a document would hold the normal form of a URI. None is better than a wrong one.</summary>
    private Uri? NamespaceAsUri() => Uri.TryCreate(Namespace, UriKind.Absolute, out var uri) && uri.AbsoluteUri == Namespace ? uri : null;
}
