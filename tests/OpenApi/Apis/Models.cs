using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using System.Xml.Serialization;

namespace ResultGen.OpenApi.Tests.Apis;

public enum Size
{
    Small,
    ExtraLarge,
}

public class Product
{
    public static Product Mug => new() { DisplayName = "Mug", Size = Size.ExtraLarge };

    public required string DisplayName { get; set; }

    public Size Size { get; set; }
}

public class NewProduct
{
    [Required]
    public string Name { get; set; }
}

public class Duplicate
{
    [XmlAttribute]
    public required int Id { get; set; }
}

public class Failure
{
    public required string ErrorText { get; set; }
}

/// <summary>XmlSerializer cannot write it: it has no parameterless constructor.</summary>
public record Positional(int Id);

public class OutOfCredit : ProblemDetails
{
    public required int Balance { get; set; }
}

[JsonDerivedType(typeof(Folder), "folder")]
[JsonDerivedType(typeof(Leaf), "leaf")]
public abstract record Node;

public record Folder(List<Node> Children, Product? Cover) : Node;

public record Leaf(Size Size) : Node;
