namespace ResultGen;

/// <summary>
/// Marks a partial class as a union with no web framework behind it, for a contracts library that a server and its clients share:
/// <c>public partial class AddItem : IPortableUnion;</c>
/// </summary>
/// <remarks>An endpoint cannot return it. It includes the cases with <see cref="ReturnsCasesOfAttribute"/>.</remarks>
public interface IPortableUnion;
