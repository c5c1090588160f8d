using ResultGen;

public static class ItemHandlers
{
    [Returns(200, typeof(Item))]
    [Returns(404, Catches = [typeof(KeyNotFoundException)])]
    public static GetItemResult Get(int id, Catalog catalog) => catalog.Get(id);
}
