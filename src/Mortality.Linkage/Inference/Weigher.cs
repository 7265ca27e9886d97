using System.Runtime.InteropServices;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

/// <summary>
/// Sets the candidates for one death against each other, and against "the birth is not in the register".
/// Family evidence favours a child and its unregistered sibling alike, so it never picks the child.
/// </summary>
internal sealed class Weigher(PairScorer scorer, int registerSize)
{
    // The chance that a child lived on although a later sibling was given the same names. It cannot be learned:
    // an elder who survived and a younger who carries the elder's date leave the same records.
    private const double ElderSurvived = 0.01;

    private const int Leaders = 3;
    private const int ShortlistLength = 12;
    private const double Negligible = 1e-5;

    private readonly double _matchPrior = scorer.Rates[Factor.Presence, Level.Registered] / Math.Max(1, registerSize);
    private readonly SiblingWeights _siblingPriors = SiblingWeights.ByLevel(level => scorer.Rates[Factor.Presence, level] / Math.Max(1, registerSize));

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
        h.Siblings = _siblingPriors * scorer.Dates.AsSibling(reading.Birthday, birth.Birthday) * new SiblingWeights(1, 1, h.Child) * h.Family;
        return h;
    }

    /// <summary>Whether a hypothesis is worth keeping at all. Most that a search finds are strangers on every count.</summary>
    public bool Matters(in Hypothesis h) => h.Match + h.Siblings.Total > Negligible * Stranger;

    /// <summary>Applies what the births say about each other, and keeps those that matter. Reorders <paramref name="scored"/>.</summary>
    public Shortlist Settle(List<Hypothesis> scored)
    {
        Span<Hypothesis> all = CollectionsMarshal.AsSpan(scored);
        all.Sort(Hypothesis.Compare);
        SiblingWeights siblings = default;
        foreach (ref Hypothesis h in all)
        {
            siblings += h.Siblings;
        }

        double absent = Stranger + siblings.Total;
        for (int leader = 0; leader < Math.Min(Leaders, all.Length) && all[leader].Match > Negligible * absent; leader++)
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
            trace.Show(Field.Namesake, new Agreement(Level.NameReusedLater, ElderSurvived));
        }
    }

    private void Relate(Span<Hypothesis> all, int leader)
    {
        List<int>? namesakes = null;
        for (int other = 0; other < all.Length; other++)
        {
            // A sibling of the same names resembles the death nearly as much as the leader does, date apart.
            if (other == leader || all[other].Match == 0 || all[other].Family * all[other].Child < Negligible * all[leader].Family * all[leader].Child)
            {
                continue;
            }

            switch (Kinship.Between(all[leader].Birth, all[other].Birth, scorer))
            {
                case Relation.SameChild when other > leader:
                    all[other].Match = 0;
                    break;
                case Relation.Namesake:
                    (namesakes ??= [leader]).Add(other);
                    break;
            }
        }

        if (namesakes is not null)
        {
            WeighNamesakes(all, namesakes);
        }
    }

    // Parents reuse a dead child's names. So the one who grew old is the last, who may have gone through life with an elder's papers.
    private void WeighNamesakes(Span<Hypothesis> all, List<int> namesakes)
    {
        List<(Identity Birth, double Date)> children = [];
        foreach (int i in namesakes)
        {
            children.Add((all[i].Birth, all[i].Date));
        }

        double borrowing = scorer.Rates[Factor.NamesakeDate, Level.ElderSiblingsDate];
        foreach (int i in namesakes)
        {
            ref Hypothesis h = ref all[i];
            if (h.HasElderNamesake || h.HasYoungerNamesake)
            {
                continue;
            }

            (int born, int died) = (h.Birth.Birthday.DayNumber, h.Reading.ActDate.IsKnown ? h.Reading.ActDate.Middle.DayNumber : int.MaxValue);
            h.HasYoungerNamesake = children.Any(child => Kinship.IsLaterChild(child.Birth.Birthday.DayNumber, born) && child.Birth.Birthday.DayNumber < died);
            h.Match *= h.HasYoungerNamesake ? ElderSurvived : 1;

            (Identity Birth, double Date)[] elders = [.. children.Where(child => Kinship.IsLaterChild(born, child.Birth.Birthday.DayNumber))];
            if (elders.Length > 0)
            {
                (Identity elder, double eldersDate) = elders.MaxBy(child => child.Date);
                (double own, double borrowed) = ((1 - borrowing) * h.Date, borrowing * eldersDate);
                h.Match *= (own + borrowed) / h.Date;
                (h.Date, h.HasElderNamesake, h.DateTakenFrom) = (own + borrowed, true, borrowed > own ? elder : null);
            }
        }
    }
}
