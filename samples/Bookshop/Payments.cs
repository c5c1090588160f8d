using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Bookshop;

public sealed class PaymentDeclinedException(string reason) : Exception(reason);

public sealed class AlreadyPaidException(Receipt receipt) : Exception("The order has been paid."), IHasResponseBody<Receipt>
{
    public Receipt ResponseBody => receipt;
}

public static class Payments
{
    public static void MapPayments(this IEndpointRouteBuilder app) => app.MapPost("/orders/{id:int}/payment", Pay);

    [Returns(200, typeof(Receipt))]
    [Returns(404, typeof(ProblemDetails), Catches = [typeof(KeyNotFoundException)])]
    [Returns(409, typeof(Receipt), Catches = [typeof(AlreadyPaidException)])]
    public static PayResult Pay(int id, Payment payment, Shop shop)
    {
        Validator.ValidateObject(payment, new ValidationContext(payment), validateAllProperties: true);
        return shop.Pay(id, payment.Voucher!);
    }
}
