using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Comparison;

/// <summary>How the parents on two records compare.</summary>
internal readonly record struct ParentsScore(double Ratio, int Agreeing, int Differing)
{
    public ParentsScore With(Agreement? name)
    {
        if (name is not { } known)
        {
            return this;
        }

        if (known.Level == Level.Different)
        {
            return this with { Ratio = Ratio * known.Ratio, Differing = Differing + 1 };
        }

        return this with
        {
            Ratio = Ratio * known.Ratio,
            Agreeing = Agreeing + 1,
        };
    }
}

/// <summary>Weighs the names of a father and a mother.</summary>
internal sealed class ParentComparer(WordComparer words)
{
    public ParentsScore Compare(Identity a, Identity b, Trace? trace)
    {
        Agreement? father = BestOfNames(a.Father.GivenNames, b.Father.GivenNames, NameList.MensNames);
        Agreement? mother = BestOfNames(a.Mother.GivenNames, b.Mother.GivenNames, NameList.WomensNames);
        Agreement? maidenName =
            a.Mother.Surname is { } x && b.Mother.Surname is { } y ? words.Compare(x, y, Factor.ParentName) : null;
        if (
            mother?.Level == Level.Different
            && maidenName?.Level != Level.Same
            && SurnameWrittenFirst(a.Mother, b.Mother) is { } word
        )
        {
            // One record writes her surname first, or gives it alone.
            mother = null;
            maidenName = words.Compare(word, word, Factor.ParentName, NameList.Surnames);
        }

        // A mother who is written under the family's surname has not given her own. A surname that is a patronymic has
        // already counted the father's name.
        if (a.MotherBearsFamilyName || b.MotherBearsFamilyName)
        {
            maidenName = null;
        }

        if (father is { Ratio: > 1 } && a.HasPatronymicSurname && b.HasPatronymicSurname)
        {
            father = father.Value with { Ratio = 1 };
        }

        return new ParentsScore(1, 0, 0)
            .With(Trace.Noted(father, Field.FatherGivenName, Factor.ParentName, trace))
            .With(Trace.Noted(mother, Field.MotherGivenName, Factor.ParentName, trace))
            .With(Trace.Noted(maidenName, Field.MotherSurname, Factor.ParentName, trace));
    }

    /// <summary>How two people's full names compare, as parents' do.</summary>
    public (Agreement? GivenName, Agreement? Surname) FullNames(Parent a, Parent b, NameList list) =>
        (
            BestOfNames(a.GivenNames, b.GivenNames, list),
            a.Surname is { } x && b.Surname is { } y ? words.Compare(x, y, Factor.ParentName) : null
        );

    // Douwe Jans and Pieter Jans are two men. A sure patronymic in this place is the child's, and names the father.
    private static ReadOnlySpan<Word> WithoutOwnPatronymic(Word[] names) =>
        names is [_, .., { IsPatronymic: true, FathersName: null }] ? names.AsSpan(..^1) : names;

    private static Word? SurnameWrittenFirst(Parent a, Parent b)
    {
        bool first =
            a.GivenNames[0] == b.Surname?.Whole && (a.Surname is null || b.GivenNames.Contains(a.Surname.Whole));
        if (first)
        {
            return a.GivenNames[0];
        }

        if (b.Surname is null && b.GivenNames[0] == a.Surname?.Whole)
        {
            return b.GivenNames[0];
        }

        return null;
    }

    private Agreement? BestOfNames(Word[] a, Word[] b, NameList list)
    {
        Agreement? best = null;
        foreach (Word x in WithoutOwnPatronymic(a))
        {
            foreach (Word y in WithoutOwnPatronymic(b))
            {
                Agreement next = (x.FathersName ?? y.FathersName) is null
                    ? words.Compare(x, y, Factor.ParentName, list)
                    : words.ComparePatronymic(x, y);
                best = best?.Or(next) ?? next;
            }
        }

        return best;
    }
}
