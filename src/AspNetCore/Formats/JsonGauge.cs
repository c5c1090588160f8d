using System.Collections;
using System.Reflection;

namespace ResultGen.Formats;

/// <summary>
/// Counts the JSON values in a body before it is serialized. It calls no getter and enumerates nothing, so the serializer is still the
/// only one to do so.
/// </summary>
internal abstract class JsonGauge
{
    /// <summary>For a type whose size cannot be told without running the app's code. Only its null is small.</summary>
    public static readonly JsonGauge Unknown = new UnknownSize();

    /// <summary>The count for every instance of the type, or null if instances differ.</summary>
    public virtual int? FixedCount => null;

    /// <summary>What is left of a budget after the body's values. Counting stops as soon as that is negative.</summary>
    public int Spend(object? body, int budget) => body is null ? budget - 1 : SpendOn(body, budget);

    protected abstract int SpendOn(object body, int budget);

    /// <summary>A value, or an object with no collection inside it.</summary>
    public sealed class Fixed(int count) : JsonGauge
    {
        public override int? FixedCount => count;

        protected override int SpendOn(object body, int budget) => budget - count;
    }

    /// <summary>An object with members of a fixed size, and others that are read from their fields.</summary>
    public sealed class Members(int fixedPart, (FieldInfo Field, JsonGauge Gauge)[] varying) : JsonGauge
    {
        protected override int SpendOn(object body, int budget)
        {
            var left = budget - fixedPart;
            for (var index = 0; index < varying.Length && left >= 0; index++)
            {
                left = varying[index].Gauge.Spend(varying[index].Field.GetValue(body), left);
            }

            return left;
        }
    }

    /// <summary>A collection whose items all have one size. A query or an iterator has no count.</summary>
    public sealed class EqualItems(int countOfItem) : JsonGauge
    {
        protected override int SpendOn(object body, int budget) =>
            body is ICollection items ? (int)Math.Max(budget - 1 - ((long)items.Count * countOfItem), -1) : -1;
    }

    /// <summary>A collection whose items differ in size, and which is looked into if it is an array or a list.</summary>
    public sealed class VaryingItems(JsonGauge item) : JsonGauge
    {
        protected override int SpendOn(object body, int budget)
        {
            if (body is not IList items || items.Count > budget || !IsPlain(items))
            {
                return -1;
            }

            var left = budget - 1;
            for (var index = 0; index < items.Count && left >= 0; index++)
            {
                left = item.Spend(items[index], left);
            }

            return left;
        }

        // Another list may make or load its items when they are asked for.
        private static bool IsPlain(IList items) =>
            items is object[] || (items.GetType() is { IsGenericType: true } type && type.GetGenericTypeDefinition() == typeof(List<>));
    }

    private sealed class UnknownSize : JsonGauge
    {
        protected override int SpendOn(object body, int budget) => -1;
    }
}
