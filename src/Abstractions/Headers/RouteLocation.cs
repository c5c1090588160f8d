using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ResultGen;

/// <summary>A route or action, with its values, that the host turns into a <c>Location</c> when the result is sent.</summary>
public sealed class RouteLocation
{
    // The keys are weak, so that an assembly can still be unloaded.
    private static readonly ConditionalWeakTable<Type, PropertyInfo[]> ReadableProperties = new();

    internal RouteLocation(string name, string? controller, IReadOnlyDictionary<string, object?> values)
    {
        Name = name;
        Controller = controller;
        Values = values;
    }

    /// <summary>The name of the route or action.</summary>
    public string Name { get; }

    /// <summary>The action's controller, if one was named.</summary>
    public string? Controller { get; }

    /// <summary>The route values. Names ignore case.</summary>
    public IReadOnlyDictionary<string, object?> Values { get; }

    /// <summary>Describes the location, as in <c>Items.Get(id: 7)</c>.</summary>
    /// <returns>The controller, the name and the values.</returns>
    public override string ToString() =>
        Describe(Values.Select(value => $"{value.Key}: {Convert.ToString(value.Value, CultureInfo.InvariantCulture)}"));

    /// <summary>Compares the name, the controller and the values.</summary>
    /// <param name="obj">The other location.</param>
    /// <returns>Whether they are the same.</returns>
    public override bool Equals(object? obj) =>
        obj is RouteLocation other && Name == other.Name && Controller == other.Controller && HasValuesOf(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Name, Controller, Values.Count).GetHashCode();

    internal static Dictionary<string, object?> ReadValues<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] TValues
    >(TValues values)
    {
        var read = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        switch (values)
        {
            case null:
                break;
            case IEnumerable<KeyValuePair<string, object?>> pairs:
                foreach (var pair in pairs)
                {
                    read[pair.Key] = pair.Value;
                }

                break;
            case IDictionary dictionary:
                foreach (DictionaryEntry entry in dictionary)
                {
                    read[entry.Key.ToString()!] = entry.Value;
                }

                break;
            case IConvertible or IFormattable:
                throw new ArgumentException("The route values of the header 'Location' need names, as in new { id }.", nameof(values));
            default:
                foreach (var property in ReadableProperties.GetValue(values.GetType(), FindReadableProperties))
                {
                    read[property.Name] = property.GetValue(values);
                }

                break;
        }

        return read;
    }

    // The message reaches the log, so it has the names of the values and not the values.
    internal InvalidOperationException NotFound() =>
        new(
            $"The header 'Location' cannot be made: no route or action matches {Describe(Values.Keys)}. "
                + "Check the name, and that every value the route needs is given."
        );

    private static bool IsReadable(PropertyInfo property) => property.CanRead && property.GetIndexParameters().Length == 0;

    private bool HasValuesOf(RouteLocation other) =>
        Values.Count == other.Values.Count
        && Values.All(own => other.Values.TryGetValue(own.Key, out var value) && PlainValues.AreEqual(own.Value, value));

    private string Describe(IEnumerable<string> arguments)
    {
        var target = Controller is null ? Name : $"{Controller}.{Name}";
        return $"{target}({string.Join(", ", arguments)})";
    }

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "The trimmer keeps the properties of TValues, which is the run-time type of an anonymous object."
    )]
    private static PropertyInfo[] FindReadableProperties(Type type) =>
        Array.FindAll(type.GetProperties(BindingFlags.Public | BindingFlags.Instance), IsReadable);
}
