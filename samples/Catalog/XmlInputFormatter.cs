using System.Text;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace Catalog;

/// <summary>MVC's own formatter, which answers a number that is too large for its type with 500, made to answer 400.</summary>
public sealed class XmlInputFormatter(MvcOptions options) : XmlSerializerInputFormatter(options)
{
    public override InputFormatterExceptionPolicy ExceptionPolicy => InputFormatterExceptionPolicy.MalformedInputExceptions;

    public override async Task<InputFormatterResult> ReadRequestBodyAsync(InputFormatterContext context, Encoding encoding)
    {
        try
        {
            return await base.ReadRequestBodyAsync(context, encoding);
        }
        catch (InvalidOperationException exception) when (exception.InnerException is OverflowException)
        {
            throw new InputFormatterException("A number is too large.", exception);
        }
    }
}
