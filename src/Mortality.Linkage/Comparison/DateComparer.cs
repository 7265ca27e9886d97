using Mortality.Domain.Dates;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Comparison;

/// <summary>
/// The model of how birth dates go wrong. Each kind of error spreads its rate over the dates that it can produce,
/// and the sum is set against the chance that a stranger claims that date.
/// </summary>
internal sealed class DateComparer(ErrorRates rates, Rarity rarity)
{
    public const int ShortestBirthInterval = 240;

    private const double Year = AgeComparer.Year;

    /// <summary>The chance of an error of 2 to 9 whole years, each further year being 0.7 times as likely.</summary>
    public static readonly double[] WholeYears =
    [
        .. Enumerable.Range(0, 10).Select(years => 0.318 * Math.Pow(0.7, years - 2)),
    ];

    // Years between any two siblings fall off with a scale of about six. The divisor allows for both signs and for the
    // closest gaps, which are rare.
    private static readonly double[] SiblingGaps =
    [
        .. Enumerable.Range(0, 120).Select(years => Math.Exp(-(years + 0.5) / 6) / 10),
    ];

    /// <summary>The density, per year, of a sibling's birth at that many days' distance.</summary>
    public static double SiblingGap(double days)
    {
        // Siblings are never under nine months apart and seldom under eighteen, unless the sibling's own date is wrong.
        const double WrongDate = 0.05;

        double spacing = Math.Clamp(
            (days - ShortestBirthInterval) / ((1.5 * Year) - ShortestBirthInterval),
            WrongDate,
            1
        );
        return spacing * SiblingGaps[Math.Min((int)(days / Year), SiblingGaps.Length - 1)];
    }

    /// <summary>Both dates must be known.</summary>
    /// <param name="isOfDeath">The claim is on a dated death record, so that it must give a likely age too.</param>
    public Agreement Compare(Birthday claim, Identity birth, bool isOfDeath, Trace? trace)
    {
        Birthday born = birth.Birthday;
        bool exact = claim.IsExact && born.IsExact;
        double width = Width(claim, born);
        double stranger = rarity.OfYear(born.Year) * width;
        Explanations found = new(rates, exact ? Factor.BirthDate : Factor.PartialBirthDate);
        found.Add(Level.Different, isOfDeath ? Math.Min(1, width) * AnyYears(claim.Year - born.Year) : stranger);
        if (claim.Date.Overlaps(born.Date))
        {
            found.Add(Level.Same, 1);
        }
        else if (exact)
        {
            ExplainDays(claim, born, birth.ActDate, ref found);
        }

        Explanations day = new(rates, Factor.DayInWrongYear);
        Level direction = claim.Year < born.Year ? Level.Older : Level.Younger;
        Factor size = Math.Abs(claim.Year - born.Year) == 1 ? Factor.OneYearError : Factor.LargerYearError;
        if (claim.Year == born.Year)
        {
            found.Add(Level.SameYear, Math.Min(1, width));
        }
        else if (!claim.Date.Overlaps(born.Date))
        {
            ExplainDayInWrongYear(claim, born, Math.Min(1, width), ref day);
            ExplainYears(claim.Year, born.Year, day.Total, rates[size, direction], ref found);
        }

        Agreement agreement = new(found.Likeliest, found.Total / stranger);
        trace?.Add(Field.BirthDate, found.Factor, agreement);
        if (
            trace is not null
            && found.Likeliest is Level.OneYear or Level.WholeYears or Level.Decade or Level.Century or Level.YearDigit
        )
        {
            trace.Count(size, direction);
            if (exact)
            {
                trace.Count(Factor.DayInWrongYear, day.Likeliest);
            }
        }

        return agreement;
    }

    /// <summary>The likelihood ratio of the claim for each kind of brother or sister of the child born then.</summary>
    public SiblingWeights AsSibling(Birthday claim, Birthday born)
    {
        if (!claim.IsKnown || !born.IsKnown)
        {
            return new SiblingWeights(1, 1, 1);
        }

        int later = claim.DayNumber - born.DayNumber;
        double apart = Math.Abs(later) + ((claim.Date.Width + born.Date.Width) / 4.0);
        double other = SiblingGap(apart) / rarity.OfYear(born.Year);
        double twin = claim.Date.Overlaps(born.Date) ? 1 / (rarity.OfYear(born.Year) * Width(claim, born)) : 0;
        return new SiblingWeights(other, twin, later > 0 ? 2 * other : 0);
    }

    // A claim that has nothing of the true date still keeps to the person's apparent age: the chance of each year falls
    // off with a scale of eight.
    private static double AnyYears(int apart) => Math.Exp(-Math.Abs(apart) / 8.0) / 16;

    // The share of a year that the vaguer date covers, or that one day holds among births.
    private double Width(Birthday claim, Birthday born) =>
        claim.IsExact && born.IsExact ? rarity.OfDay(claim) : Math.Max(claim.Date.Width, born.Date.Width) / Year;

    private static void ExplainDays(Birthday claim, Birthday born, PartialDate actDate, ref Explanations found)
    {
        int days = Math.Abs(claim.DayNumber - born.DayNumber);
        if (claim.Date == actDate)
        {
            found.Add(Level.ActDay, 1);
        }

        if (days <= 31)
        {
            found.Add(days <= 3 ? Level.FewDays : Level.FewWeeks, days <= 3 ? 1.0 / 6 : 1.0 / 56);
        }

        if (claim.Year != born.Year)
        {
            return;
        }

        if (claim.Day == born.Month && claim.Month == born.Day)
        {
            found.Add(Level.DayMonthSwapped, 1);
        }

        if (IsOneDigitApart(claim, born))
        {
            found.Add(Level.OneDigit, 1.0 / 22);
        }

        if (claim is { Month: 1, Day: 1 } || born is { Month: 1, Day: 1 })
        {
            found.Add(Level.FirstOfJanuary, claim is { Month: 1, Day: 1 } ? 1 : 1 / Year);
        }
    }

    // A miscopied year keeps the birthday. A year worked out from an age, or simply remembered, may not.
    private static void ExplainDayInWrongYear(Birthday claim, Birthday born, double width, ref Explanations day)
    {
        day.Add(Level.Different, width);
        if (!claim.IsExact || !born.IsExact)
        {
            day.Add(Level.Same, claim.Month == 0 || born.Month == 0 || claim.Month == born.Month ? 1 : 0);
        }
        else if ((claim.Month, claim.Day) == (born.Month, born.Day))
        {
            day.Add(Level.Same, 1);
        }
        else if (IsOneDigitApart(claim, born))
        {
            day.Add(Level.OneDigit, 1.0 / 22);
        }
    }

    private static void ExplainYears(int claim, int born, double dayShare, double direction, ref Explanations found)
    {
        int years = Math.Abs(claim - born);
        if (DigitsApart(claim % 100, born % 100) + DigitsApart(claim / 100, born / 100) == 1)
        {
            found.Add(Level.YearDigit, dayShare / 30);
        }

        if (years is < 10 and > 1)
        {
            found.Add(Level.WholeYears, dayShare * direction * WholeYears[years]);
        }
        else if (years is 1 or 10 or 100)
        {
            found.Add(
                years == 1 ? Level.OneYear
                    : years == 10 ? Level.Decade
                    : Level.Century,
                dayShare * direction
            );
        }
    }

    private static bool IsOneDigitApart(Birthday a, Birthday b) =>
        DigitsApart(a.Day, b.Day) + DigitsApart(a.Month, b.Month) == 1;

    // Between two numbers of two digits. Exchanging the two digits is one slip.
    private static int DigitsApart(int a, int b)
    {
        int apart = (a / 10 == b / 10 ? 0 : 1) + (a % 10 == b % 10 ? 0 : 1);
        return apart == 2 && a / 10 == b % 10 && a % 10 == b / 10 ? 1 : apart;
    }

    private struct Explanations(ErrorRates rates, Factor factor)
    {
        private double _largest;

        public readonly Factor Factor => factor;

        public Level Likeliest { get; private set; }

        public double Total { get; private set; }

        /// <param name="share">The chance of this very claim, given that kind of error.</param>
        public void Add(Level level, double share)
        {
            double chance = rates[factor, level] * share;
            Total += chance;
            if (chance > _largest)
            {
                _largest = chance;
                Likeliest = level;
            }
        }
    }
}
