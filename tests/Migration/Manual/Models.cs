namespace Shop;

public record Order(int Id, string Product, int Quantity);

public record NewOrder(string Product, int Quantity);

public interface IOrders
{
    Task<Order?> Find(int id);

    Task<Order?> TryPlace(NewOrder input);
}
