using FluentResults;
using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Recipes;

public static class FluentResultsRecipe
{
    public static void MapFluentResults(this IEndpointRouteBuilder app) => app.MapGet("/coupons/{code}", Check);

    [Returns(200, typeof(Coupon))]
    [Returns(422, typeof(ProblemDetails))]
    public static CheckCouponResult Check(string code, CouponService coupons)
    {
        Result<Coupon> result = coupons.Check(code);
        return result.IsSuccess ? CheckCouponResult.Ok(result.Value) : CheckCouponResult.UnprocessableEntity(result.Errors[0].Message);
    }
}

public sealed record Coupon(string Code, int Percent);

public sealed class CouponService
{
    private readonly Coupon[] coupons = [new("SPRING", Percent: 10)];

    public Result<Coupon> Check(string code) =>
        Array.Find(coupons, coupon => coupon.Code == code) is { } found ? Result.Ok(found) : Result.Fail("That coupon is not valid.");
}
