using Mortality.Domain.Dates;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Comparison;

/// <summary>
/// The model of how birth dates go wrong. Each kind of error spreads its rate over the dates that it can produce,
/// and the sum is set against the chance that a stranger claims that date.
/// </summary>
internal sealed class DateComparer(ErrorRates rates, Rarity rarity)
{
    private const double Year = 365.25;

    /// <summary>Both dates must be known.</summary>
    public Agreement Compare(Birthday claim, Identity birth, Trace? trace)
    {
        Birthday born = birth.Birthday;
        bool exact = claim.IsExact && born.IsExact;
        Explanations found = new(rates, exact ? Factor.BirthDate : Factor.PartialBirthDate, claim.Year < born.Year ? Level.Older : Level.Younger);
        double stranger = rarity.OfYear(born.Year) * (exact ? rarity.OfDay(claim) : Math.Max(claim.Date.Width, born.Date.Width) / Year);
        found.Add(Level.Different, stranger);
        if (exact)
        {
            ExplainDays(claim, born, birth.ActDate, ref found);
            ExplainYears(claim, born, rarity.OfDay(claim), ref found);
        }
        else
        {
            ExplainPartial(claim, born, ref found);
        }

        Agreement agreement = new(found.Likeliest, found.Total / stranger);
        trace?.Add(Field.BirthDate, found.Factor, agreement);
        if (found.Likeliest is Level.OneYear or Level.WholeYears or Level.Decade or Level.Century && claim.Year != born.Year)
        {
            trace?.Count(Factor.YearError, found.Direction);
        }

        return agreement;
    }

    /// <summary>The likelihood ratio of the claim for another child of the same parents.</summary>
    public double AsSibling(Birthday claim, Birthday born)
    {
        // Gaps between any two siblings fall off with a scale of about six years; about one sibling in 150 is a twin.
        const double Scale = 6;
        const double Twins = 0.007;
        double perYear = Math.Exp(-Math.Abs(claim.Year - born.Year) / Scale) / (2 * Scale);
        bool sameDay = claim.IsExact && claim.Date == born.Date;
        return (perYear + (sameDay ? Twins / rarity.OfDay(claim) : 0)) / rarity.OfYear(born.Year);
    }

    private static void ExplainDays(Birthday claim, Birthday born, PartialDate actDate, ref Explanations found)
    {
        int days = Math.Abs(claim.DayNumber - born.DayNumber);
        if (days == 0)
        {
            found.Add(Level.Same, 1);
            return;
        }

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

        if (DigitsApart(claim.Day, born.Day) + DigitsApart(claim.Month, born.Month) == 1)
        {
            found.Add(Level.OneDigit, 1.0 / 22);
        }

        if (claim is { Month: 1, Day: 1 } || born is { Month: 1, Day: 1 })
        {
            found.Add(Level.FirstOfJanuary, claim is { Month: 1, Day: 1 } ? 1 : 1 / Year);
        }
    }

    private static void ExplainYears(Birthday claim, Birthday born, double dayShare, ref Explanations found)
    {
        int years = Math.Abs(claim.Year - born.Year);
        int yearDigits = DigitsApart(claim.Year % 100, born.Year % 100) + DigitsApart(claim.Year / 100, born.Year / 100);
        int dayDigits = DigitsApart(claim.Day, born.Day) + DigitsApart(claim.Month, born.Month);
        if (years <= 5)
        {
            found.Add(years == 0 ? Level.SameYear : Level.NearbyYears, years == 0 ? dayShare : dayShare / 10);
        }

        if (yearDigits + dayDigits == 2)
        {
            found.Add(Level.TwoDigits, 1.0 / 600);
        }

        if (years == 0 || dayDigits > 0)
        {
            return;
        }

        if (yearDigits == 1)
        {
            found.Add(Level.YearDigit, 1.0 / 30);
        }

        if (years is < 10 and > 1)
        {
            // Each further year is 0.7 times as likely.
            found.AddDirected(Level.WholeYears, 0.318 * Math.Pow(0.7, years - 2));
        }
        else if (years is 1 or 10 or 100)
        {
            found.AddDirected(years == 1 ? Level.OneYear : years == 10 ? Level.Decade : Level.Century, 1);
        }
    }

    private static void ExplainPartial(Birthday claim, Birthday born, ref Explanations found)
    {
        if (claim.Date.Overlaps(born.Date))
        {
            found.Add(Level.Same, 1);
            return;
        }

        // Where both give the month, an error of whole years keeps it.
        double width = Math.Min(1, Math.Max(claim.Date.Width, born.Date.Width) / Year);
        double kept = claim.Month == born.Month ? Math.Max(width, 0.7) : width * (width < 0.1 ? 0.3 : 1);
        int years = Math.Abs(claim.Year - born.Year);
        if (years is <= 1 or 10 or 100)
        {
            found.AddDirected(years <= 1 ? Level.OneYear : years == 10 ? Level.Decade : Level.Century, kept);
        }
        else if (years < 10)
        {
            found.Add(Level.NearbyYears, kept * 0.159 * Math.Pow(0.7, years - 2));
        }
    }

    // Between two numbers of two digits. Exchanging the two digits is one slip.
    private static int DigitsApart(int a, int b)
    {
        int apart = (a / 10 == b / 10 ? 0 : 1) + (a % 10 == b % 10 ? 0 : 1);
        return apart == 2 && a / 10 == b % 10 && a % 10 == b / 10 ? 1 : apart;
    }

    private struct Explanations(ErrorRates rates, Factor factor, Level direction)
    {
        private double _largest;

        public readonly Factor Factor => factor;

        public readonly Level Direction => direction;

        public Level Likeliest { get; private set; }

        public double Total { get; private set; }

        /// <param name="share">The chance of this very claim, given that kind of error.</param>
        public void Add(Level level, double share)
        {
            double chance = rates[factor, level] * share;
            Total += chance;
            if (chance > _largest)
            {
                (_largest, Likeliest) = (chance, level);
            }
        }

        public void AddDirected(Level level, double share) => Add(level, share * rates[Factor.YearError, direction]);
    }
}
