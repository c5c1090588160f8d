using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using ResultGen.Client.Bodies;
using ResultGen.Client.Cases;
using ResultGen.Client.Responses;

namespace ResultGen.Client;

/// <summary>Reads a response as one of the cases of a union.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads with optional parameters extend different types.")]
public static class ResultReadingExtensions
{
    /// <summary>Reads the response as the case that its status, media type and body fit, and takes over disposing it.</summary>
    /// <remarks>
    /// The response is disposed before this returns or throws, unless the case's body is a stream, an <c>IAsyncEnumerable&lt;T&gt;</c> or
    /// the response itself. Then disposing that body, or ending its enumeration, does it.
    /// </remarks>
    /// <typeparam name="TUnion">Any generated union.</typeparam>
    /// <param name="response">The response.</param>
    /// <param name="options">The JSON settings. The default is those for the web.</param>
    /// <param name="cancellationToken">Ends the reading, and the enumeration of a sequence.</param>
    /// <returns>The case, with its status, headers and body.</returns>
    /// <exception cref="UnexpectedResponseException">No case with a factory fits the response, or more than one does.</exception>
    public static Task<TUnion> ReadResultAsync<[DynamicallyAccessedMembers(ReadableUnion.Members)] TUnion>(
        this HttpResponseMessage response,
        JsonSerializerOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where TUnion : ResultUnion =>
        ReadAsync<TUnion>(new ReceivedResponse(Guard.NotNull(response), typeof(TUnion), cancellationToken), options);

    /// <inheritdoc cref="ReadResultAsync{TUnion}(HttpResponseMessage, JsonSerializerOptions, CancellationToken)"/>
    public static Task<TUnion> ReadResultAsync<[DynamicallyAccessedMembers(ReadableUnion.Members)] TUnion>(
        this HttpResponseMessage response,
        CancellationToken cancellationToken
    )
        where TUnion : ResultUnion => response.ReadResultAsync<TUnion>(options: null, cancellationToken);

    /// <inheritdoc cref="ReadResultAsync{TUnion}(HttpResponseMessage, JsonSerializerOptions, CancellationToken)"/>
    public static async Task<TUnion> ReadResultAsync<[DynamicallyAccessedMembers(ReadableUnion.Members)] TUnion>(
        this Task<HttpResponseMessage> response,
        JsonSerializerOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where TUnion : ResultUnion
    {
        var arrived = await Waiting.UnlessCancelledAsync(Guard.NotNull(response), cancellationToken).ConfigureAwait(false);
        return await arrived.ReadResultAsync<TUnion>(options, cancellationToken).ConfigureAwait(false);
    }

    /// <inheritdoc cref="ReadResultAsync{TUnion}(HttpResponseMessage, JsonSerializerOptions, CancellationToken)"/>
    public static Task<TUnion> ReadResultAsync<[DynamicallyAccessedMembers(ReadableUnion.Members)] TUnion>(
        this Task<HttpResponseMessage> response,
        CancellationToken cancellationToken
    )
        where TUnion : ResultUnion => response.ReadResultAsync<TUnion>(options: null, cancellationToken);

    private static async Task<TUnion> ReadAsync<[DynamicallyAccessedMembers(ReadableUnion.Members)] TUnion>(
        ReceivedResponse response,
        JsonSerializerOptions? options
    )
        where TUnion : ResultUnion
    {
        var isHandedOver = false;
        try
        {
            response.Cancellation.ThrowIfCancellationRequested();
            var union = ReadableUnion.For<TUnion>();
            var isEmpty = response.IsKnownEmpty
                ?? (!union.Relays(response.StatusCode) && await response.PeekIsEmptyAsync().ConfigureAwait(false));
            var chosen = CaseChooser.Choose(union, response, isEmpty);
            var headers = CaseHeaders.Read(chosen.Declared, response);
            var body = await BodyReader.ReadAsync(chosen.Declared, chosen.Kind, response, isEmpty, options).ConfigureAwait(false);
            var result = (TUnion)chosen.Create(response.StatusCode, body, headers);
            isHandedOver = BodyReader.HoldsResponse(body);
            return result;
        }
        catch (Exception failure) when (Mismatches.IsResponsesFault(failure))
        {
            throw await Mismatches.DescribeAsync(failure, response, response.Cancellation).ConfigureAwait(false);
        }
        finally
        {
            if (!isHandedOver)
            {
                response.Dispose();
            }
        }
    }
}
