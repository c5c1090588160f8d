using System.Xml.Linq;

namespace ResultGen.Documentation.Tests.Exchanges;

/// <summary>XML on a page, which may be indented and leave out namespaces that nothing uses. An ellipsis stands for any nodes.</summary>
internal static class ShownXml
{
    public static bool Matches(string shown, string actual) => MatchesNode(XElement.Parse(shown), XElement.Parse(actual));

    private static bool MatchesNode(XNode shown, XNode actual) =>
        (shown, actual) switch
        {
            (XText shownText, XText actualText) => Ellipsis.MatchesText(shownText.Value, actualText.Value),
            (XElement shownElement, XElement actualElement) => MatchesElement(shownElement, actualElement),
            _ => false,
        };

    private static bool MatchesElement(XElement shown, XElement actual) =>
        shown.Name == actual.Name
        && Ellipsis.MatchesText(AttributesOf(shown), AttributesOf(actual))
        && Ellipsis.MatchesItems<XNode>([.. shown.Nodes()], [.. actual.Nodes()], IsGap, MatchesNode);

    private static bool IsGap(XNode shown) => shown is XText text && text.Value.Trim() == Ellipsis.Mark;

    private static string AttributesOf(XElement element)
    {
        var attributes = element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration);
        return string.Join('\n', attributes.Select(attribute => $"{attribute.Name}={attribute.Value}").Order(StringComparer.Ordinal));
    }
}
