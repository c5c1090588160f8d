using System.ComponentModel.DataAnnotations;
using System.Xml;

namespace Catalog.Items;

/// <summary>Refuses text that could not be sent back as XML, which has no way to write most control characters.</summary>
public sealed class XmlSafeAttribute() : ValidationAttribute("The field {0} has a character that XML cannot hold.")
{
    public override bool IsValid(object? value)
    {
        try
        {
            XmlConvert.VerifyXmlChars(value as string ?? "");
            return true;
        }
        catch (XmlException)
        {
            return false;
        }
    }
}
