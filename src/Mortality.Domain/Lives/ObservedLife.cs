using System.Text.Json.Serialization;
using Mortality.Domain.Dates;

namespace Mortality.Domain.Lives;

/// <summary>
/// What is known of one life, or of several alike: from what age it was observed, the ages between which it ended or
/// at which it was last known to go on, and the ages at which its end would have been listed at all.
/// </summary>
public sealed record ObservedLife
{
    // Ages worked out from different years differ by a leap day.
    private const double OneDay = 1.0 / 365;

    [JsonConstructor]
    internal ObservedLife() { }

    /// <summary>False for a life that is only known to have gone on to some age.</summary>
    [JsonInclude]
    public bool Died { get; internal init; }

    /// <summary>
    /// The exact age from which it was observed. Zero for one followed from before any age of interest.
    /// </summary>
    public double EntryAge { get; init; }

    /// <summary>It is in the data only because it ended before this exact age. Infinite by default.</summary>
    public double TruncationAge { get; init; } = double.PositiveInfinity;

    /// <summary>How many such lives there are. 1 by default.</summary>
    public double Count { get; init; } = 1;

    public int BirthYear { get; init; }

    [JsonIgnore]
    public bool IsMale
    {
        get => Sex == Sex.Male;
        init => Sex = value ? Sex.Male : Sex.Female;
    }

    public string Population { get; init; } = "";

    [JsonInclude]
    internal Sex Sex { get; init; }

    /// <summary>Where it ended. For a life last known to go on, all that comes after.</summary>
    [JsonInclude]
    internal LexisRegion End { get; init; }

    /// <summary>
    /// The years covered by the date that bounds its end, where that is wider than a month. Otherwise 0.
    /// </summary>
    [JsonInclude]
    internal double DateWidth { get; init; }

    /// <summary>The age on the first day of observation, for the latest possible birthday.</summary>
    [JsonInclude]
    internal double OpeningAge { get; init; } = double.NegativeInfinity;

    /// <summary>The same on the day after the last.</summary>
    [JsonInclude]
    internal double ClosingAge { get; init; } = double.PositiveInfinity;

    /// <summary>The day from which its ages are counted. Null for a life given by ages alone.</summary>
    internal DateOnly? Birthday { get; init; }

    /// <summary>
    /// Unknown for a survivor. A life in an open age group has one, though its age at death is not known.
    /// </summary>
    internal PartialDate DeathDate { get; init; }

    /// <summary>It has an age at death in place of a birth date. See <see cref="DatedLives"/>.</summary>
    internal bool HasAgeOnly { get; init; }

    /// <summary>A later stretch of a life whose first stretch is given too.</summary>
    internal bool IsContinuation { get; init; }

    internal LexisRegion Listed => new(OpeningAge, ClosingAge, End.Spread, EntryAge, TruncationAge);

    /// <summary>The completed age that a file starting with this life starts at.</summary>
    internal int StartingAge
    {
        get
        {
            if (End.IsPoint || End.MinAge > 0 || !double.IsFinite(End.To))
            {
                return (int)(End.MinAge > 0 ? End.MinAge : End.Lowest);
            }

            return (int)(End.Highest - (OneDay / 2));
        }
    }

    /// <summary>A death at an exact age.</summary>
    public static ObservedLife DiedAt(double age) => new() { Died = true, End = new LexisRegion(age, age) };

    /// <summary>A death from one exact age up to another: 100 and 105 for the age group 100-104.</summary>
    public static ObservedLife DiedBetween(double fromAge, double toAge) =>
        fromAge == toAge ? DiedAt(fromAge) : new() { Died = true, End = LexisRegion.Ages(fromAge, toAge) };

    /// <summary>Last known to go on at an exact age, as a survivor is, or a death in an open age group.</summary>
    public static ObservedLife AliveAt(double age) => new() { End = LexisRegion.Ages(age, double.PositiveInfinity) };

    /// <summary>A death whose two dates are known.</summary>
    /// <exception cref="ArgumentException">The death comes before the birth.</exception>
    public static ObservedLife FromDates(DateOnly birth, DateOnly death) => FromDateRanges(birth, birth, death, death);

    /// <summary>A death whose dates each lie between two days, both included.</summary>
    /// <exception cref="ArgumentException">A range is reversed, or the death comes before the birth.</exception>
    public static ObservedLife FromDateRanges(DateOnly bornFrom, DateOnly bornTo, DateOnly diedFrom, DateOnly diedTo) =>
        DatedLives.Death(new PartialDate(bornFrom, bornTo), new PartialDate(diedFrom, diedTo), stated: null)
        ?? throw new ArgumentException($"A life ends by {diedTo:O}, before its birth on {bornFrom:O}.", nameof(diedTo));

    /// <summary>The same life, from a list of the deaths between two days, both included. A null end is open.</summary>
    /// <exception cref="InvalidOperationException">
    /// The life was given by ages, and so has no place in the calendar.
    /// </exception>
    public ObservedLife ListedBetween(DateOnly? first, DateOnly? last)
    {
        LexisRegion days = Between(first, last);
        return this with { OpeningAge = Math.Max(OpeningAge, days.From), ClosingAge = Math.Min(ClosingAge, days.To) };
    }

    /// <summary>The days between two, both included, as this life sees them.</summary>
    internal LexisRegion Between(DateOnly? first, DateOnly? last)
    {
        if (first is null && last is null)
        {
            return LexisRegion.Everywhere;
        }

        DateOnly born = Birthday
            ?? throw new InvalidOperationException(
                "A life given by ages has no dates. Set its EntryAge and TruncationAge instead."
            );
        double from = first is { } opening ? DatedLives.AgeOn(born, opening) : double.NegativeInfinity;
        double to = last < DateOnly.MaxValue ? DatedLives.AgeOn(born, last.Value.AddDays(1)) : double.PositiveInfinity;
        return HasAgeOnly
            ? new LexisRegion(Math.Ceiling(from), Math.Ceiling(to))
            : new LexisRegion(from, to, End.Spread);
    }

    /// <summary>
    /// Where the life had to end to be kept from a first age on, or null if it is not surely past that age. A life
    /// with vague dates is kept by its dates, so it enters on the first such date that is surely past the age.
    /// </summary>
    internal LexisRegion? ListedFrom(double firstAge)
    {
        LexisRegion listed = Listed with { MinAge = Math.Max(EntryAge, firstAge) };
        if (End.MinAge >= firstAge)
        {
            return listed;
        }

        if (End.From < firstAge)
        {
            return null;
        }

        double earlierDates = DateWidth > 0 ? Math.Floor((End.From - firstAge) / DateWidth) : 0;
        double entry = DateWidth > 0 ? End.From - (earlierDates * DateWidth) : firstAge;
        return listed with { From = Math.Max(listed.From, entry) };
    }

    /// <summary>
    /// Known to have reached an age that its vague dates leave in doubt, as a life that is in no count has.
    /// </summary>
    internal ObservedLife HavingReached(int age) =>
        End.IsPoint || End.MinAge > 0 || End.Highest <= age ? this : this with { End = End with { MinAge = age } };

    /// <summary>The same life, censored at the end of a day if it surely went on past it.</summary>
    internal ObservedLife FollowedTo(DateOnly last)
    {
        double age = Between(null, last).To;
        if (Died || DeathDate.IsKnown ? DeathDate.Earliest <= last : End.Lowest <= age)
        {
            return this;
        }

        LexisRegion later = new(age, Spread: End.Spread, MinAge: Math.Clamp(Math.Floor(age), 0, End.MinAge));
        return this with { Died = false, DeathDate = PartialDate.Unknown, End = later };
    }

    internal bool CanEndIn(LexisRegion region) =>
        End.IsPoint ? region.Lowest <= End.From && End.From < region.Highest : !End.Intersect(region).IsEmpty;
}
