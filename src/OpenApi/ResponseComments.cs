using System.Collections.Concurrent;
using System.Reflection;
using System.Xml.Linq;

namespace ResultGen.OpenApi;

/// <summary>
/// Reads <c>response</c> comments from the documentation file beside an assembly. The framework applies them before any
/// of the app's transformers runs, and so never to a response that a transformer adds.
/// </summary>
internal sealed class ResponseComments
{
    private readonly ConcurrentDictionary<Assembly, ILookup<string?, XElement>> commentsByMember = new();

    public string? On(MethodInfo? method, string key)
    {
        if (method?.DeclaringType is not { } owner)
        {
            return null;
        }

        var comment = commentsByMember
            .GetOrAdd(owner.Assembly, Read)[IdOf(method, owner)]
            .FirstOrDefault(response => (string?)response.Attribute("code") == key);
        return comment is null
            ? null
            : string.Join(
                ' ',
                string.Concat(comment.DescendantNodes().Select(TextOf)).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)
            );
    }

    private static ILookup<string?, XElement> Read(Assembly assembly)
    {
        var path = Path.Combine(AppContext.BaseDirectory, assembly.GetName().Name + ".xml");
        var file = File.Exists(path) ? XDocument.Load(path, LoadOptions.PreserveWhitespace) : new XDocument();
        return file.Descendants("response").ToLookup(response => (string?)response.Parent!.Attribute("name"));
    }

    private static string? TextOf(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { IsEmpty: true, FirstAttribute.Value: var target } element => element.FirstAttribute.Name == "cref"
                ? target.Split('(')[0].Split(':', '.')[^1]
                : target,
            _ => null,
        };

    /// <summary>The compiler's name for a method, as in <c>M:Shop.Items.Find(System.Nullable{System.Int32})</c>.</summary>
    private static string IdOf(MethodInfo method, Type owner)
    {
        if (owner.IsConstructedGenericType)
        {
            owner = owner.GetGenericTypeDefinition();
            method = (MethodInfo)owner.GetMemberWithSameMetadataDefinitionAs(method);
        }

        var parameters = string.Join(',', method.GetParameters().Select(parameter => NameOf(parameter.ParameterType)));
        return $"M:{owner.FullName?.Replace('+', '.')}.{method.Name}{(parameters.Length > 0 ? $"({parameters})" : "")}";
    }

    private static string? NameOf(Type type) =>
        type switch
        {
            { IsGenericParameter: true } => FormattableString.Invariant($"`{type.GenericParameterPosition}"),
            { IsArray: true } => NameOf(type.GetElementType()!) + "[]",
            { IsGenericType: true } =>
                $"{type.GetGenericTypeDefinition().FullName!.Split('`')[0].Replace('+', '.')}{{{string.Join(',', type.GetGenericArguments().Select(NameOf))}}}",
            _ => type.FullName?.Replace('+', '.'),
        };
}
