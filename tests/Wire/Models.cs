namespace ResultGen.Wire;

public class Item
{
    public int Id { get; set; }

    public string Name { get; set; }

    public static Item Mug => new() { Id = 7, Name = "Mug" };
}

public class Canonical
{
    public int Id { get; set; }
}

public class Failure
{
    public string Message { get; set; }
}

public class Envelope<T>
{
    public T Data { get; set; }
}

/// <summary>XmlSerializer cannot write it: it has no parameterless constructor.</summary>
public record Positional(int Id);
