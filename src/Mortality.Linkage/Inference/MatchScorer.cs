using System.Runtime.InteropServices;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Families;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Inference;

/// <summary>
/// Sets the candidates for one death against each other, and against "the birth is not in the register".
/// Family evidence favours a child and its unregistered sibling alike, so it never picks the child.
/// </summary>
internal sealed class MatchScorer
{
    public const int ShortlistLength = 12;

    // Of the children born after a sibling has died, about this share bear its names.
    private const double NamedAfterTheDead = 0.15;

    private const int Leaders = 3;
    private const double Negligible = 1e-5;

    private readonly Coverage _coverage;
    private readonly Kinship _kinship;
    private readonly OddsLimits _limits;
    private readonly NamesakeRule _namesakes;
    private readonly SpouseComparer _spouses;
    private readonly SiblingWeights _siblingShares;

    public MatchScorer(PairScorer scorer, CoverageEffects coverage, int registerSize)
    {
        Pairs = scorer;
        RegisterSize = Math.Max(1, registerSize);
        _coverage = new Coverage(coverage, scorer.Rarity);
        _kinship = new Kinship(scorer, registerSize);
        _namesakes = new NamesakeRule(_kinship, scorer.Rates);
        _spouses = new SpouseComparer(scorer);
        _limits = new OddsLimits(scorer);
        double absent = 1 - scorer.Rates[Factor.Presence, Level.Registered];
        _siblingShares = SiblingWeights.ByLevel(level => scorer.Rates[Factor.Presence, level] / absent);
    }

    public PairScorer Pairs { get; }

    public int RegisterSize { get; }

    /// <summary>
    /// Whether a hypothesis is worth keeping at all. Most that a search finds are strangers on every count.
    /// </summary>
    public static bool Matters(in Hypothesis h, in Presence presence) =>
        h.Match + h.Siblings.Total > 10 * Negligible * presence.Absent;

    public Presence PresenceOf(Identity death)
    {
        DeathCoverage coverage = _coverage.Of(death);
        if (death.Facts?.StatedAge is not { } stated)
        {
            return new Presence(coverage, 1 - coverage.IfBornIn(death.Birthday.Year));
        }

        int[] ages = Pairs.Ages.TrueAgesOf(stated).Quantiles;
        double covered = 0;
        foreach (int age in ages)
        {
            covered += coverage.IfBornIn(death.Birthday.Year + stated - age);
        }

        return new Presence(coverage, 1 - (covered / ages.Length));
    }

    public Hypothesis Score(Identity reading, in Presence presence, Identity birth, int index)
    {
        reading = Patronymics.ReadAgainst(reading, birth);

        Agreement? names = Pairs.GivenNames(reading, birth, null);
        double kindred = Pairs.Kindred(reading, birth, null);
        ParentsScore parents = Pairs.Parents(reading, birth, null);
        Hypothesis h = new()
        {
            Index = index,
            Birth = birth,
            Reading = reading,
            Family = kindred * parents.Ratio,
            Child = (names?.Ratio ?? 1) * Pairs.Sexes(reading, birth, null),
            Date = Pairs.Date(reading, birth, null),
            OtherReadings = 1,
            FromSibling = 1,
        };
        double family = h.Family * (reading.Facts?.Weight ?? 1) / RegisterSize;
        double spouse = _spouses.Compare(reading, birth, null);
        double life = Pairs.AgeAtDeath(reading, birth, null) * spouse;
        int year = birth.Birthday.IsKnown ? birth.Birthday.Year : reading.Birthday.Year;
        h.Match = presence.Coverage.IfBornIn(year) * family * h.Child * h.Date * life;

        // A child born after the death may have been given the dead one's names.
        bool isBornAfter =
            reading.ActDate.IsKnown && birth.Birthday.IsKnown && birth.Birthday.Date.Earliest > reading.ActDate.Latest;
        SiblingWeights sameNames = new(
            isBornAfter ? 1 + (NamedAfterTheDead * h.Child) : 1,
            1,
            h.Child,
            h.Child / parents.Ratio
        );
        h.Siblings =
            _siblingShares
            * (Pairs.DateAsSibling(reading, birth) with { Relative = DateAsRelative(reading, birth) })
            * sameNames
            * (presence.Absent * family);

        h.Match =
            spouse <= SpouseComparer.Impossible
                ? OddsLimits.BelowEven(h, presence)
                : _limits.Apply(h, presence, names, parents);
        return h;
    }

    /// <summary>
    /// Applies what the births say about each other, and keeps those that matter. Reorders <paramref name="scored"/>.
    /// </summary>
    public Shortlist Rank(List<Hypothesis> scored, in Presence presence)
    {
        Span<Hypothesis> all = CollectionsMarshal.AsSpan(scored);
        foreach (ref Hypothesis h in all)
        {
            if (OddsLimits.MarriesAfterDeath(h))
            {
                h.Match *= SpouseComparer.Impossible;
                h.Match = OddsLimits.BelowEven(h, presence);
            }
        }

        all.Sort(Hypothesis.Compare);
        JoinRecordsOfOneChild(all);
        ShareFamily(all);

        // Several relatives of one name show only that the name runs in the family, which one of them shows as well.
        SiblingWeights siblings = default;
        foreach (ref Hypothesis h in all)
        {
            siblings = (siblings + h.Siblings) with { Relative = Math.Max(siblings.Relative, h.Siblings.Relative) };
        }

        double absent = presence.Absent + siblings.Total;
        for (
            int leader = 0;
            leader < Math.Min(Leaders, all.Length) && all[leader].Match > Negligible * absent;
            leader++
        )
        {
            _namesakes.Apply(all, leader);
        }

        all.Sort(Hypothesis.Compare);
        double floor = Negligible * (absent + (all.IsEmpty ? 0 : all[0].Match));
        scored.RemoveAll(h => h.Match <= floor && !h.HasYoungerNamesake);
        return new Shortlist([.. all[..Math.Min(ShortlistLength, scored.Count)]], presence.Absent, siblings);
    }

    public void Explain(in Hypothesis h, Trace trace)
    {
        trace.Clear();
        Pairs.Family(h.Reading, h.Birth, trace);
        if (h.FromSibling > 1)
        {
            trace.Show(Field.Family, new Agreement(Level.FromSiblingsBirth, h.FromSibling));
        }

        Pairs.Child(h.Reading, h.Birth, trace);
        Pairs.Date(h.Reading, h.DateTakenFrom ?? h.Birth, trace);
        if (h.HasElderNamesake)
        {
            Level level = h.DateTakenFrom is null ? Level.Same : Level.ElderSiblingsDate;
            trace.Count(NamesakeRule.FactorOf(h.Reading), level);
            if (h.DateTakenFrom is not null)
            {
                trace.Evidence[^1] = new FieldEvidence(Field.BirthDate, level, (float)Math.Log2(h.Date));
            }
        }

        Pairs.AgeAtDeath(h.Reading, h.Birth, trace);
        _spouses.Compare(h.Reading, h.Birth, trace);
        if (OddsLimits.MarriesAfterDeath(h))
        {
            trace.Show(Field.Spouse, new Agreement(Level.MarriedLater, SpouseComparer.Impossible));
        }

        if (h.HasYoungerNamesake)
        {
            trace.Show(Field.Namesake, new Agreement(Level.NameReusedLater, NamesakeRule.Survival(h)));
        }
    }

    // Names run in a family over two generations either way.
    private double DateAsRelative(Identity death, Identity birth)
    {
        const double Scale = 40;

        if (!death.Birthday.IsKnown || !birth.Birthday.IsKnown)
        {
            return 1;
        }

        return Math.Exp(-Math.Abs(death.Birthday.Year - birth.Birthday.Year) / Scale)
            / (2 * Scale * Pairs.Rarity.OfYear(birth.Birthday.Year));
    }

    // What the act of a brother or sister shows of the family holds for this child too. So one slip in a parent's name
    // does not leave the person to an unregistered sibling.
    private void ShareFamily(Span<Hypothesis> all)
    {
        const double WorthSharing = 4;

        int clearest = 0;
        for (int i = 1; i < all.Length; i++)
        {
            if (all[i].Siblings.Sibling > all[clearest].Siblings.Sibling)
            {
                clearest = i;
            }
        }

        bool changed = false;
        for (int i = 0; i < Math.Min(Leaders, all.Length); i++)
        {
            ref Hypothesis h = ref all[i];
            if (
                h.Child > 1
                && all[clearest].Family > WorthSharing * h.Family
                && h.Reading.Facts == all[clearest].Reading.Facts
            )
            {
                double family = Math.Max(
                    h.Family,
                    _kinship.OfSiblings(h.Birth, all[clearest].Birth) * all[clearest].Family
                );
                changed |= family > h.Family;
                h.FromSibling = family / h.Family;
                h.Match *= h.FromSibling;
                h.Siblings *= h.FromSibling;
                h.Family = family;
            }
        }

        if (changed)
        {
            all.Sort(Hypothesis.Compare);
        }
    }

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
}
