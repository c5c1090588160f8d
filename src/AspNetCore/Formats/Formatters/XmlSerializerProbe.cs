using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Xml.Serialization;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Formatters.Xml;

namespace ResultGen.Formats.Formatters;

internal static class XmlSerializerProbe
{
    /// <summary>
    /// Why the stock XmlSerializer formatter cannot write a type, or null. Asked directly, the formatter would answer
    /// only no, and log a stack trace each time.
    /// </summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Reached only when the app itself uses XmlSerializer.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Guarded by IsDynamicCodeSupported.")]
    public static string? WhyNot(IOutputFormatter formatter, Type bodyType)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported || formatter.GetType() != typeof(XmlSerializerOutputFormatter))
        {
            return null;
        }

        var wrappers = ((XmlSerializerOutputFormatter)formatter).WrapperProviderFactories;
        try
        {
            _ = new XmlSerializer(
                wrappers.GetWrapperProvider(new WrapperProviderContext(bodyType, isSerialization: true))?.WrappingType ?? bodyType
            );
            return null;
        }
        catch (Exception exception) when (exception is InvalidOperationException or NotSupportedException)
        {
            return exception.GetBaseException().Message;
        }
    }
}
