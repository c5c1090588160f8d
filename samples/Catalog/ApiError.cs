using ResultGen;

namespace Catalog;

/// <summary>This API's own error model, sent for every error that is not given another body.</summary>
public sealed class ApiError
{
    public required int Status { get; init; }

    public required string Message { get; init; }

    public FieldError[] Fields { get; init; } = [];

    public static ApiError NoSuchItem(int id) => new() { Status = 404, Message = $"There is no item {id}." };

    public static ApiError From(ErrorBodyContext error) =>
        new()
        {
            Status = error.StatusCode,
            Message = error.Problem.Detail ?? error.Problem.Title ?? "The request failed.",
            Fields = [.. error.FieldErrors.Select(field => new FieldError { Name = field.Key, Messages = field.Value })],
        };
}

public sealed class FieldError
{
    public required string Name { get; init; }

    public required string[] Messages { get; init; }
}
