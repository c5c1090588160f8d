using Mediator;
using ResultGen;

namespace Shop;

public record Order(int Id);

[Returns(200, typeof(Order))]
[Returns(404)]
public partial class GetOrderResult : IResultUnion;

public record GetOrder(int Id) : IRequest<GetOrderResult>;

public class GetOrderHandler : IRequestHandler<GetOrder, GetOrderResult>
{
    public ValueTask<GetOrderResult> Handle(GetOrder request, CancellationToken cancellationToken) =>
        new(request.Id == 1 ? GetOrderResult.Ok(new Order(1)) : GetOrderResult.NotFound());
}
