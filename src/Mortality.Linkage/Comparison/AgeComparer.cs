using Mortality.Linkage.Model;

namespace Mortality.Linkage.Comparison;

/// <summary>Weighs a birth date against the age that a burial states. Safe on any number of threads.</summary>
internal sealed class AgeComparer(ErrorRates rates, Rarity rarity)
{
    public const double Year = 365.25;

    // Only a wrong death date can put a birth after it.
    private const double WrongDeathDate = 1e-3;

    private readonly TrueAges?[] _byStatedAge = new TrueAges?[AgeErrors.OldestAge + 1];

    public TrueAges TrueAgesOf(int stated)
    {
        stated = Math.Clamp(stated, 0, AgeErrors.OldestAge);
        return _byStatedAge[stated] ??= new TrueAges(stated, rates, rarity);
    }

    /// <summary>The birth date must be known.</summary>
    public double Compare(Identity death, int stated, Birthday born, Trace? trace)
    {
        TrueAges ages = TrueAgesOf(stated);
        double ratio = Density(ages, death, born) / rarity.OfYear(born.Year);
        if (trace is not null)
        {
            int age = Math.Clamp((int)(DaysLived(death, born) / Year), 0, AgeErrors.OldestAge);
            CountKinds(age, ages.Stated, 1, trace);
            trace.Show(Field.BirthDate, new Agreement(LevelOf(age, ages.Stated, death, born), ratio));
        }

        return ratio;
    }

    /// <summary>Counts the errors of a death whose birth is not found. Heaps at round ages show even then.</summary>
    public void CountUnlinked(int stated, double deaths, Trace trace)
    {
        TrueAges ages = TrueAgesOf(stated);
        for (int age = 0; age <= AgeErrors.OldestAge; age++)
        {
            CountKinds(age, ages.Stated, deaths * ages[age], trace);
        }
    }

    /// <summary>The likelihood ratio of the age for each kind of brother or sister of the child born then.</summary>
    public SiblingWeights AsSibling(Identity death, int stated, Birthday born)
    {
        TrueAges ages = TrueAgesOf(stated);
        double lived = DaysLived(death, born);
        double sibling = 0;
        double younger = 0;
        foreach (int age in ages.Quantiles)
        {
            double later = lived - ((age + 0.5) * Year);
            double gap = DateComparer.SiblingGap(Math.Abs(later) + (Year / 4));
            sibling += gap;
            younger += later > 0 ? 2 * gap : 0;
        }

        return new SiblingWeights(
                sibling / ages.Quantiles.Length,
                Density(ages, death, born),
                younger / ages.Quantiles.Length
            ) * (1 / rarity.OfYear(born.Year));
    }

    // A birthday counts from its morning.
    private static double DaysLived(Identity death, Birthday born) =>
        death.ActDate.Middle.DayNumber - born.DayNumber + 0.75;

    // Per year of birth. Where a date is vague, it is averaged over the days that both allow.
    private static double Density(TrueAges ages, Identity death, Birthday born)
    {
        const int Points = 6;

        double lived = DaysLived(death, born);
        int width = death.ActDate.Width + born.Date.Width - 2;
        if (width == 0)
        {
            return Density(ages, lived);
        }

        double sum = 0;
        for (int point = 0; point < Points; point++)
        {
            sum += Density(ages, lived + (width * (((point + 0.5) / Points) - 0.5)));
        }

        return sum / Points;
    }

    private static double Density(TrueAges ages, double days)
    {
        // A baptism can be written up a few days after the burial.
        const double Late = 7;

        // Of infants who die, about a third do so in the first month, and as many again in the next five.
        return days switch
        {
            < -Late => ages[0] * WrongDeathDate * Math.Exp(days / Year),
            < 30 => ages[0] * 4,
            < Year / 2 => ages[0] * 0.9,
            < Year => ages[0] * 0.6,
            _ => ages[(int)(days / Year)],
        };
    }

    private static Level LevelOf(int age, int stated, Identity death, Birthday born) =>
        Math.Abs(age - stated) switch
        {
            _ when death.Birthday.Date.Overlaps(born.Date) => Level.Same,
            <= 1 => Level.OneYear,
            < 10 => Level.WholeYears,
            10 => Level.Decade,
            _ => Level.ManyYears,
        };

    // Several kinds of error can give one age, and each is counted by its share.
    private void CountKinds(int age, int stated, double pairs, Trace trace)
    {
        double total = AgeErrors.Chance(rates, age, stated);
        for (int kind = 0; kind < AgeErrors.Kinds.Length; kind++)
        {
            double share = pairs * AgeErrors.Chance(rates, kind, age, stated) / total;
            if (share == 0)
            {
                continue;
            }

            trace.Count(AgeErrors.FactorOf(age), AgeErrors.Kinds[kind], share);
            if (AgeErrors.HasDirection(AgeErrors.Kinds[kind]) && age > 0)
            {
                trace.Count(Factor.AgeError, AgeErrors.Direction(stated, age), share);
            }
        }
    }
}
