using Mortality.Domain.Dates;

namespace Mortality.Linkage;

/// <summary>
/// A birth date with its written parts at hand, since dates go wrong part by part. Zero is an unknown part.
/// </summary>
/// <param name="Year">Of the middle day, for a range.</param>
internal readonly record struct Birthday(PartialDate Date, short Year, byte Month, byte Day)
{
    public bool IsKnown => Year != 0;

    public bool IsExact => Day != 0;

    public int DayNumber => Date.Middle.DayNumber;

    public static Birthday Of(PartialDate date)
    {
        if (!date.IsKnown)
        {
            return default;
        }

        (int year, int month, int day) = date.Middle;
        return new Birthday(date, (short)year, (byte)(date.Width <= 31 ? month : 0), (byte)(date.IsExact ? day : 0));
    }
}
