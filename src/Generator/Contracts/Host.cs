using Microsoft.CodeAnalysis.CSharp;

namespace ResultGen.Generator.Contracts;

/// <summary>What the generator knows about a web framework: the base class of its unions, and the C# they need.</summary>
internal sealed record Host(string BaseClass, LanguageVersion MinimumLanguage)
{
    public static readonly Host AspNetCore = new("ResultGen.CompilerServices.AspNetCoreUnion", LanguageVersion.CSharp11);
    public static readonly Host WebApi = new("ResultGen.CompilerServices.WebApiUnion", LanguageVersion.CSharp9);
    public static readonly Host None = new(KnownTypes.ResultUnion, LanguageVersion.CSharp9);

    public static Host Of(Compilation compilation) =>
        new[] { AspNetCore, WebApi }.FirstOrDefault(host => !compilation.GetTypesByMetadataName(host.BaseClass).IsEmpty) ?? None;
}
