using ResultGen;

namespace Gateway.Contracts;

public sealed record Order(string Sku, int Quantity);

public sealed record Reservation(Guid Id, string Sku, int Quantity);

public sealed record Shortage(string Sku, int Available);

/// <summary>What the warehouse answers to an order.</summary>
[Returns(201, typeof(Reservation))]
[Returns(409, typeof(Shortage))]
[Returns(422, typeof(HttpProblem))]
[ReturnsHeader(201, "Items-Left", typeof(int), Required = true)]
public partial class Reserve : IPortableUnion;
