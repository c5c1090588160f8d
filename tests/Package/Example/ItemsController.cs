using Microsoft.AspNetCore.Mvc;
using ResultGen;

[ApiController]
[Route("items")]
public class ItemsController(Catalog catalog) : ControllerBase
{
    [HttpPost]
    [Returns(201, typeof(Item))]
    [Returns(409, typeof(Canonical))]
    public async Task<CreateItemResult> Create(NewItem input)
    {
        if (await catalog.FindBySku(input.Sku) is { } existing)
            return CreateItemResult.Conflict(new Canonical(existing.Id));

        var item = await catalog.Add(input);
        return CreateItemResult.Created(item).WithLocation($"/items/{item.Id}");
    }
}
