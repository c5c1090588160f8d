namespace Recipes.Shop;

public sealed record Branch(string Name, string Hours, bool IsClosed);

public sealed class BranchStore
{
    private readonly Branch[] branches = [new("north", "9:00-18:00", IsClosed: false), new("south", "10:00-16:00", IsClosed: true)];

    public Branch? Find(string? name) => Array.Find(branches, branch => branch.Name == name);
}
