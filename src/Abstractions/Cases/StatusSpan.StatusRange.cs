namespace ResultGen.Cases;

// Apart from the rest, because the generator has no StatusRange of its own.
internal readonly partial record struct StatusSpan
{
    public static StatusSpan Of(StatusRange range)
    {
        var isDefined = range is >= StatusRange.Success and <= StatusRange.Any;
        return StatusNames.Ranges[(int)(isDefined ? range : StatusRange.Any)].Statuses;
    }
}
