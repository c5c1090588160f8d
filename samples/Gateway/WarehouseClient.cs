using Microsoft.AspNetCore.Mvc;

namespace Gateway;

public sealed class WarehouseException(int statusCode, string? message) : Exception(message)
{
    public int StatusCode { get; } = statusCode;
}

public sealed class WarehouseClient(HttpClient http)
{
    /// <summary>Returns the warehouse's answer with its body unread, unless the warehouse itself has failed.</summary>
    public async Task<HttpResponseMessage> Reserve(Order order, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "reservations") { Content = JsonContent.Create(order) };
        var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        if ((int)response.StatusCode < 500)
        {
            return response;
        }

        using (response)
        {
            var isProblem = response.Content.Headers.ContentType?.MediaType == "application/problem+json";
            var problem = isProblem ? await response.Content.ReadFromJsonAsync<ProblemDetails>(cancellation) : null;
            throw new WarehouseException((int)response.StatusCode, problem?.Detail ?? response.ReasonPhrase);
        }
    }
}
