using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Declarations;

/// <summary>What the generator knows about a web framework: the base class of its unions, and the C# they need.</summary>
internal sealed record Host(string BaseClass, LanguageVersion MinimumLanguage)
{
    public static readonly Host AspNetCore = new("ResultGen.CompilerServices.AspNetCoreUnion", LanguageVersion.CSharp11);
    public static readonly Host WebApi = new("ResultGen.CompilerServices.WebApiUnion", LanguageVersion.CSharp9);
    public static readonly Host None = new(KnownTypes.ResultUnion, LanguageVersion.CSharp9);

    /// <summary>In the order of preference.</summary>
    public static readonly ImmutableArray<Host> All = ImmutableArray.Create(AspNetCore, WebApi, None);

    /// <summary>The host whose base class the compilation can see.</summary>
    public static Host Detect(Compilation compilation) =>
        All.FirstOrDefault(host => !compilation.GetTypesByMetadataName(host.BaseClass).IsEmpty) ?? None;

    /// <summary>Whether a method that returns this type is only checked. ASP.NET Core would serialize a response message.</summary>
    public static bool IsCheckOnly(ITypeSymbol type, Compilation compilation) =>
        KnownTypes.IsCheckOnly(type) || IsResponseMessage(type, compilation);

    public static bool IsResponseMessage(ITypeSymbol type, Compilation compilation) =>
        type.Is(KnownTypes.HttpResponseMessage) && Detect(compilation) == WebApi;
}
