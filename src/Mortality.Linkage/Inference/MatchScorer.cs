using System.Runtime.InteropServices;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

/// <summary>
/// Sets the candidates for one death against each other, and against "the birth is not in the register".
/// Family evidence favours a child and its unregistered sibling alike, so it never picks the child.
/// </summary>
internal sealed class MatchScorer(PairScorer scorer, int registerSize)
{
    // The chance that a child lived on although a later sibling was given the same names. It cannot be learned:
    // an elder who survived and a younger who carries the elder's date leave the same records.
    private const double ElderSurvived = 0.01;

    private const double LeastKinship = 0.05;
    private const int Leaders = 3;
    private const int ShortlistLength = 12;
    private const double Negligible = 1e-5;

    private readonly Kinship _kinship = new(scorer, registerSize);
    private readonly double _matchPrior = scorer.Rates[Factor.Presence, Level.Registered] / Math.Max(1, registerSize);
    private readonly SiblingWeights _siblingPriors = SiblingWeights.ByLevel(level =>
        scorer.Rates[Factor.Presence, level] / Math.Max(1, registerSize)
    );

    /// <summary>Covers too the families that the search did not reach, whose likelihood ratios average one.</summary>
    public double Stranger { get; } = 1 - scorer.Rates[Factor.Presence, Level.Registered];

    public Hypothesis Score(Identity reading, Identity birth, int index)
    {
        Hypothesis h = new()
        {
            Index = index,
            Birth = birth,
            Reading = reading,
            Family = scorer.Family(reading, birth, null),
            Child = scorer.Child(reading, birth, null),
            Date = scorer.Date(reading, birth, null),
        };
        double age = scorer.AgeAtDeath(reading, birth, null);
        h.Match = _matchPrior * h.Family * h.Child * h.Date * age;
        h.Siblings =
            _siblingPriors
            * scorer.Dates.AsSibling(reading.Birthday, birth.Birthday)
            * new SiblingWeights(1, 1, h.Child)
            * h.Family;
        return h;
    }

    /// <summary>
    /// Whether a hypothesis is worth keeping at all. Most that a search finds are strangers on every count.
    /// </summary>
    public bool Matters(in Hypothesis h) => h.Match + h.Siblings.Total > Negligible * Stranger;

    /// <summary>
    /// Applies what the births say about each other, and keeps those that matter. Reorders <paramref name="scored"/>.
    /// </summary>
    public Shortlist Rank(List<Hypothesis> scored)
    {
        Span<Hypothesis> all = CollectionsMarshal.AsSpan(scored);
        all.Sort(Hypothesis.Compare);
        JoinRecordsOfOneChild(all);
        SiblingWeights siblings = default;
        foreach (ref Hypothesis h in all)
        {
            siblings += h.Siblings;
        }

        double absent = Stranger + siblings.Total;
        for (
            int leader = 0;
            leader < Math.Min(Leaders, all.Length) && all[leader].Match > Negligible * absent;
            leader++
        )
        {
            if (all[leader] is { HasElderNamesake: false, HasYoungerNamesake: false })
            {
                Relate(all, leader);
            }
        }

        all.Sort(Hypothesis.Compare);
        double floor = Negligible * (absent + (all.IsEmpty ? 0 : all[0].Match));
        scored.RemoveAll(h => h.Match <= floor && !h.HasYoungerNamesake);
        return new Shortlist([.. all[..Math.Min(ShortlistLength, scored.Count)]], Stranger, siblings);
    }

    public void Explain(in Hypothesis h, Trace trace)
    {
        trace.Clear();
        scorer.Family(h.Reading, h.Birth, trace);
        scorer.Child(h.Reading, h.Birth, trace);
        scorer.Date(h.Reading, h.DateTakenFrom ?? h.Birth, trace);
        if (h.HasElderNamesake)
        {
            Level level = h.DateTakenFrom is null ? Level.Same : Level.ElderSiblingsDate;
            trace.Count(Factor.NamesakeDate, level);
            if (h.DateTakenFrom is not null)
            {
                trace.Evidence[^1] = new FieldEvidence(Field.BirthDate, level, (float)Math.Log2(h.Date));
            }
        }

        scorer.AgeAtDeath(h.Reading, h.Birth, trace);
        if (h.HasYoungerNamesake)
        {
            trace.Show(Field.Namesake, new Agreement(Level.NameReusedLater, Survival(h.NameReused)));
        }
    }

    private static double Survival(double nameReused) => 1 - (nameReused * (1 - ElderSurvived));

    // A child that is in both a register and its transcript must not compete with itself, nor pass for its own sibling.
    private void JoinRecordsOfOneChild(Span<Hypothesis> all)
    {
        bool joined = false;
        for (int first = 0; first < Math.Min(ShortlistLength, all.Length); first++)
        {
            for (int second = first + 1; second < all.Length && all[first].Match > 0; second++)
            {
                if (all[second].Match == 0 || !_kinship.AreOneChild(all[first].Birth, all[second].Birth))
                {
                    continue;
                }

                if (Kinship.IsBetterRecord(all[second].Birth, than: all[first].Birth, all[first].Reading))
                {
                    all[second].Match = all[first].Match;
                    (all[first], all[second]) = (all[second], all[first]);
                }

                all[second].Match = 0;
                all[second].Siblings = default;
                joined = true;
            }
        }

        if (joined)
        {
            all.Sort(Hypothesis.Compare);
        }
    }

    private void Relate(Span<Hypothesis> all, int leader)
    {
        List<Namesake>? namesakes = null;
        for (int other = 0; other < all.Length; other++)
        {
            // A sibling of the same names has them in common with the death too.
            if (other == leader || all[other].Match == 0 || all[other].Child < Math.Min(1, all[leader].Child))
            {
                continue;
            }

            if (_kinship.OfNamesakes(all[leader].Birth, all[other].Birth) is > LeastKinship and double kinship)
            {
                namesakes ??= [Namesake.Of(all, leader, 1)];
                namesakes.Add(Namesake.Of(all, other, kinship));
            }
        }

        foreach (Namesake child in namesakes ?? [])
        {
            if (all[child.At] is { HasElderNamesake: false, HasYoungerNamesake: false })
            {
                WeighNamesakes(ref all[child.At], child.Kinship, namesakes ?? []);
            }
        }
    }

    // Parents reuse a dead child's names. So the one who grew old is the last, who may have gone through life with an
    // elder's papers.
    private void WeighNamesakes(ref Hypothesis h, double kinship, List<Namesake> family)
    {
        int died = h.Reading.ActDate.IsKnown ? h.Reading.ActDate.Middle.DayNumber : int.MaxValue;
        double reused = 0;
        Namesake? elder = null;
        foreach (Namesake other in family)
        {
            if (Kinship.IsLaterChild(other.Birth, h.Birth) && other.Birth.Birthday.DayNumber < died)
            {
                reused = Math.Max(reused, kinship * other.Kinship);
            }
            else if (
                Kinship.IsLaterChild(h.Birth, other.Birth)
                && !(elder?.Kinship * elder?.Date >= other.Kinship * other.Date)
            )
            {
                elder = other;
            }
        }

        // What one sibling's record shows of their names and family holds for the other. A gap or a slip in one act
        // must not pick the child.
        h.Match *= Math.Max(1, family.Max(other => kinship * other.Kinship * other.Likeness) / (h.Family * h.Child));
        h.NameReused = reused;
        h.Match *= Survival(reused);
        if (elder is { } first)
        {
            double borrowing = kinship * first.Kinship * scorer.Rates[Factor.NamesakeDate, Level.ElderSiblingsDate];
            double own = (1 - borrowing) * h.Date;
            double borrowed = borrowing * first.Date;
            h.Match *= (own + borrowed) / h.Date;
            h.Date = own + borrowed;
            h.HasElderNamesake = true;
            h.DateTakenFrom = borrowed > own ? first.Birth : null;
        }
    }

    /// <param name="At">Its place among the hypotheses.</param>
    /// <param name="Kinship">The probability that it is the leading birth's sibling.</param>
    /// <param name="Likeness">The likelihood ratio of all but the date.</param>
    private readonly record struct Namesake(int At, Identity Birth, double Likeness, double Date, double Kinship)
    {
        public static Namesake Of(Span<Hypothesis> all, int at, double kinship) =>
            new(at, all[at].Birth, all[at].Family * all[at].Child, all[at].Date, kinship);
    }
}
