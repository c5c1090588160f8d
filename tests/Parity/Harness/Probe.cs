namespace ResultGen.Parity.Harness;

public enum HostKind
{
    Controller,
    MinimalApi,
}

public enum Twin
{
    Framework,
    Union,
}

/// <summary>How much of ResultGen an app has taken on, beyond returning unions.</summary>
public enum Adoption
{
    UnionsOnly,
    AddResultGen,
    UseResultGenErrors,
}

/// <summary>One request, in one app, whose outcome is held to that of the framework's result in an app without ResultGen.</summary>
public sealed record Probe(Neighbour[] Neighbours, Adoption Adoption, HostKind Host, Twin Twin, Shape Shape, string Accept)
{
    public bool IsUnion => Twin == Twin.Union;

    public bool Has(string neighbour) => Neighbours.Any(one => one.Name == neighbour);

    public bool IsProblemCase => IsUnion && Shape is >= Shape.StandardProblem and <= Shape.FieldErrors;

    /// <summary>Whether the client names a media type or its syntax, or the app has put it first.</summary>
    public bool MayGet(string mediaType)
    {
        var isXml = mediaType.EndsWith("xml", StringComparison.Ordinal);
        var named = Accept?.Split(',').Select(range => range.Split(';')[0].Trim()) ?? [];
        var namesIt = named.Any(range => range == mediaType || (isXml && range.EndsWith("/xml", StringComparison.Ordinal)));
        return namesIt || (isXml && Has("XML first"));
    }

    public override string ToString() => $"{Adoption} {Host} {Twin} {Shape} [{Accept}]";
}
