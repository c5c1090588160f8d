using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace ResultGen.ResponseList;

/// <summary>A status of a union, as the framework's own attribute. ApiExplorer takes more from that than from endpoint metadata.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class CaseAttribute : ProducesResponseTypeAttribute, IApiResponseMetadataProvider, IFilterFactory
{
    private readonly Func<IEnumerable<string>> mediaTypes;

    public CaseAttribute(int statusCode, Type type, Func<IEnumerable<string>> mediaTypes, string? description)
        : base(type, statusCode)
    {
        this.mediaTypes = mediaTypes;
#if NET10_0_OR_GREATER
        Description = description;
#endif
    }

    bool IFilterFactory.IsReusable => true;

    /// <summary>ApiExplorer reads this attribute, and a request meets only what it makes. <c>[FormatFilter]</c> would act on its media types.</summary>
    IFilterMetadata IFilterFactory.CreateInstance(IServiceProvider serviceProvider) => new Inert();

    void IApiResponseMetadataProvider.SetContentTypes(MediaTypeCollection contentTypes)
    {
        foreach (var mediaType in mediaTypes())
        {
            contentTypes.Add(mediaType);
        }
    }

    private sealed class Inert : IFilterMetadata;
}
