using ResultGen.Headers;

namespace ResultGen.Cases;

/// <summary>One case, and the declarations of one shape that <see cref="CaseMerger{TCase, THeader}"/> has made it from.</summary>
internal sealed class MergedCase<TCase, THeader>(TCase first)
    where TCase : class, ICaseDeclaration<TCase, THeader>
    where THeader : class, IHeaderDeclaration
{
    private readonly List<TCase> declarations = [first];
    private readonly List<THeader> attached = [];

    /// <summary>In the order in which they have their say: the method's or class's own before the included ones.</summary>
    public IReadOnlyList<TCase> Declarations => declarations;

    public TCase Leader => declarations[0];

    public string? Description => declarations.Find(declaration => declaration.Description is not null)?.Description;

    public IReadOnlyList<string> ContentTypes => declarations.Find(declaration => declaration.ContentTypes.Count > 0)?.ContentTypes ?? [];

    /// <summary>The headers that came with included cases, then those that were declared for this one.</summary>
    public List<(THeader Header, bool IsRequired)> Headers()
    {
        var headers = new List<(THeader Header, bool IsRequired)>();
        foreach (var header in declarations.SelectMany(declaration => declaration.Headers))
        {
            if (!headers.Exists(earlier => HeaderName.Same(earlier.Header.Name, header.Name)))
            {
                headers.Add((header, IsRequiredByAllIncluded(header.Name)));
            }
        }

        headers.AddRange(attached.Select(header => (header, header.Required)));
        return headers;
    }

    public bool HasHeader(string name) => Headers().Exists(entry => HeaderName.Same(entry.Header.Name, name));

    public void Join(TCase twin)
    {
        var place = twin.IsIncluded ? declarations.Count : declarations.Count(declaration => !declaration.IsIncluded);
        declarations.Insert(place, twin);
    }

    public void Attach(THeader header) => attached.Add(header);

    private static bool Requires(TCase declaration, string name) =>
        declaration.Headers.Any(header => header.Required && HeaderName.Same(header.Name, name));

    // A result of any included union can be passed on, so a header is certain only if each of them sends it.
    private bool IsRequiredByAllIncluded(string name) =>
        declarations.Where(declaration => declaration.IsIncluded).All(declaration => Requires(declaration, name));
}
