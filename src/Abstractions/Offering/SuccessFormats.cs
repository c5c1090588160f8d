using ResultGen.CompilerServices;

namespace ResultGen.Offering;

/// <summary>The offers of one case, as far as they matter before there is a body.</summary>
internal interface INegotiable<in TRequest>
{
    /// <summary>Whether the format depends on <c>Accept</c>.</summary>
    bool Varies { get; }

    bool MayBeAcceptableTo(TRequest request);
}

/// <summary>The formats of an action's successful responses, which decide in every host when 406 is sent.</summary>
/// <param name="cases">The action's cases.</param>
/// <param name="offersOf">The offers of a case with a body, or null where a wrapped result or an upstream decides.</param>
internal sealed class SuccessFormats<TRequest>(ResponseCase[] cases, Func<ResponseCase, INegotiable<TRequest>?> offersOf)
{
    // Finding offers can throw, and must then throw again for the next request.
    private readonly Lazy<INegotiable<TRequest>[]> known = new(() => Find(cases, offersOf), LazyThreadSafetyMode.PublicationOnly);

    /// <summary>Whether a successful response depends on <c>Accept</c>, which a 304 has to repeat (RFC 9110, section 15.4.5).</summary>
    public bool Varies => Array.Exists(known.Value, offers => offers.Varies);

    /// <summary>Whether there is any request for which <see cref="AreUnacceptableTo"/> is true.</summary>
    public bool CanBeUnacceptable => known.Value.Length > 0;

    /// <summary>Whether no successful response could be sent in a format that the request accepts.</summary>
    public bool AreUnacceptableTo(TRequest request)
    {
        foreach (var offers in known.Value)
        {
            if (offers.MayBeAcceptableTo(request))
            {
                return false;
            }
        }

        return CanBeUnacceptable;
    }

    /// <summary>Empty when one success leaves its formats unknown, since that one may suit any client.</summary>
    private static INegotiable<TRequest>[] Find(ResponseCase[] cases, Func<ResponseCase, INegotiable<TRequest>?> offersOf)
    {
        var offers = cases
            .Where(SuccessCases.HasBody)
            .Select(declared => RawMediaTypes.HasWildcard(declared) ? null : offersOf(declared))
            .ToList();
        return offers.Contains(null) ? [] : [.. offers.OfType<INegotiable<TRequest>>()];
    }
}

internal static class SuccessCases
{
    /// <summary>Whether the case is a success, returned by the action itself, with a body.</summary>
    public static bool HasBody(ResponseCase declared) => declared is { FromPipeline: false, BodyType: not null, Statuses.First: < 400 };
}
