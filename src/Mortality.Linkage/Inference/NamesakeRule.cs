using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

/// <summary>
/// Parents reuse a dead child's names. So the one who grew old is most often the last, who may have gone through life
/// with an elder's papers.
/// </summary>
internal sealed class NamesakeRule(Kinship kinship, ErrorRates rates)
{
    // How much less likely a child is to have lived on once a later sibling was given its names. It cannot be learned:
    // an elder who survived and a younger who carries the elder's date leave the same records. In reconstituted
    // families about one such elder in twenty reaches 20, against one child in two.
    private const double ElderSurvived = 0.1;

    // Claims of great age are the ones that are picked for being wrong, so the rule is firmer there.
    private const double ElderGrewVeryOld = 0.01;
    private const double FirmerFrom = 60;
    private const double FirmestFrom = 90;

    // A child is buried by parents who know when it was born.
    private const double ChildBorrowsDate = 0.002;

    private const double LeastKinship = 0.05;

    public static Factor FactorOf(Identity death) =>
        death.Facts?.StatedAge is null ? Factor.NamesakeDate : Factor.NamesakeAge;

    public static double Survival(in Hypothesis h)
    {
        double firmness = Math.Clamp((AgeAtDeath(h) - FirmerFrom) / (FirmestFrom - FirmerFrom), 0, 1);
        double survived = ElderSurvived * Math.Pow(ElderGrewVeryOld / ElderSurvived, firmness);
        return 1 - (h.NameReused * (1 - survived));
    }

    /// <summary>Weighs the leader and those of its siblings who bear its names.</summary>
    public void Apply(Span<Hypothesis> all, int leader)
    {
        if (IsWeighed(all[leader]))
        {
            return;
        }

        List<Namesake>? namesakes = null;
        for (int other = 0; other < all.Length; other++)
        {
            // A sibling of the same names has them in common with the death too.
            if (other == leader || all[other].Match == 0 || all[other].Child < Math.Min(1, all[leader].Child))
            {
                continue;
            }

            if (OfNamesakes(all[leader], all[other].Birth) is > LeastKinship and double probability)
            {
                namesakes ??= [Namesake.Of(all, leader, 1)];
                namesakes.Add(Namesake.Of(all, other, probability));
            }
        }

        foreach (Namesake child in namesakes ?? [])
        {
            if (!IsWeighed(all[child.At]))
            {
                Weigh(ref all[child.At], child.Kinship, namesakes ?? []);
            }
        }
    }

    private static bool IsWeighed(in Hypothesis h) => h.HasElderNamesake || h.HasYoungerNamesake;

    // Where the death is not dated, the person is taken to have grown old.
    private static double AgeAtDeath(in Hypothesis h) =>
        h.Reading.ActDate.IsKnown
            ? (h.Reading.ActDate.Middle.DayNumber - h.Birth.Birthday.DayNumber) / AgeComparer.Year
            : FirmestFrom;

    // A wedding or a child that comes too early for the younger shows that the elder lived.
    private static bool MarriedBefore(in Hypothesis elder, Identity younger)
    {
        double youngerCouldMarry = younger.Birthday.DayNumber + (Kinship.YoungestUsualSpouse * AgeComparer.Year);
        return (elder.WeddingDay > 0 && elder.WeddingDay < youngerCouldMarry)
            || elder.Reading.Facts?.Union?.FirstDay < youngerCouldMarry;
    }

    // If an elder whose act gives no name is this person, then it bore the names on the death record.
    private double OfNamesakes(in Hypothesis h, Identity other)
    {
        bool isNamelessElder =
            h.Birth is { GivenNames: [], Birthday.IsKnown: true }
            && other.Birthday.IsKnown
            && Kinship.IsLaterChild(other, than: h.Birth);
        return isNamelessElder && Kinship.HaveSameNames(h.Reading, other)
            ? kinship.OfSiblings(h.Birth, other)
            : kinship.OfNamesakes(h.Birth, other);
    }

    private void Weigh(ref Hypothesis h, double isSibling, List<Namesake> family)
    {
        int died = h.Reading.ActDate.IsKnown ? h.Reading.ActDate.Middle.DayNumber : int.MaxValue;
        double reused = 0;
        Namesake? elder = null;
        foreach (Namesake other in family)
        {
            if (Kinship.IsLaterChild(other.Birth, h.Birth))
            {
                if (other.Birth.Birthday.DayNumber < died && !MarriedBefore(h, other.Birth))
                {
                    reused = Math.Max(reused, isSibling * other.Kinship);
                }
            }
            else if (
                Kinship.IsLaterChild(h.Birth, other.Birth)
                && !MarriedBefore(other.Hypothesis, h.Birth)
                && !(elder?.Kinship * elder?.Date >= other.Kinship * other.Date)
            )
            {
                elder = other;
            }
        }

        // What one sibling's record shows of their names and family holds for the other. A gap or a slip in one act
        // must not pick the child.
        h.Match *= Math.Max(1, family.Max(other => isSibling * other.Kinship * other.Likeness) / (h.Family * h.Child));
        h.NameReused = reused;
        h.Match *= Survival(h);
        if (elder is { } first)
        {
            double rate =
                AgeAtDeath(h) < AgeErrors.AdultAge
                    ? ChildBorrowsDate
                    : rates[FactorOf(h.Reading), Level.ElderSiblingsDate];
            double borrowing = isSibling * first.Kinship * rate;
            double own = (1 - borrowing) * h.Date;
            double borrowed = borrowing * first.Date;
            h.Match *= (own + borrowed) / h.Date;
            h.Date = own + borrowed;
            h.HasElderNamesake = true;
            h.DateTakenFrom = borrowed > own ? first.Birth : null;
        }
    }

    /// <param name="At">Its place among the hypotheses.</param>
    /// <param name="Hypothesis">As it was before any was weighed.</param>
    /// <param name="Kinship">The probability that it is the leading birth's sibling.</param>
    private readonly record struct Namesake(int At, Hypothesis Hypothesis, double Kinship)
    {
        public Identity Birth => Hypothesis.Birth;

        /// <summary>The likelihood ratio of all but the date.</summary>
        public double Likeness => Hypothesis.Family * Hypothesis.Child;

        public double Date => Hypothesis.Date;

        public static Namesake Of(Span<Hypothesis> all, int at, double kinship) => new(at, all[at], kinship);
    }
}
