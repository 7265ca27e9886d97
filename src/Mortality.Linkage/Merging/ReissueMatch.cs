using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Comparison;

namespace Mortality.Linkage.Merging;

/// <summary>From the weakest to the strongest.</summary>
internal enum Continuity
{
    OtherPerson,

    /// <summary>It may be the same person.</summary>
    Unclear,

    /// <summary>Clearly the same person, with another date of birth or death.</summary>
    Redated,

    /// <summary>Clearly the same person, with the same dates.</summary>
    SameDates,

    /// <summary>The very same record.</summary>
    Unchanged,
}

/// <summary>
/// Whether a record of today is what an earlier one has become. An id alone shows nothing, since sources renumber.
/// </summary>
/// <param name="EqualFields">How many fields are as they were, the id aside.</param>
internal readonly record struct ReissueMatch(Continuity Continuity, int EqualFields, bool SameId = false)
{
    private static readonly Func<DeathRecord, string?>[] Fields =
    [
        r => r.Surname,
        r => r.GivenNames,
        r => r.Sex.Code(),
        r => r.ClaimedBirthDate.ToString(),
        r => r.DeathDate.ToString(),
        r => r.BirthPlace.Code ?? r.BirthPlace.Label,
        r => r.DeathPlace.Code ?? r.DeathPlace.Label,
        r => r.FatherName,
        r => r.MotherName,
        r => r.SpouseName,
        DeathMerger.ActNumber,
        r => r.NationalNumber,
    ];

    /// <summary>Higher is better. The id only parts records that are otherwise alike.</summary>
    public int Rank => (2 * (((int)Continuity * (Fields.Length + 1)) + EqualFields)) + (SameId ? 1 : 0);

    /// <param name="hadLookalike">Another person's record was much like the earlier one.</param>
    public static ReissueMatch Of(DeathRecord before, DeathRecord after, bool hadLookalike, Placeholders placeholders)
    {
        if (RepeatedRecords.Content(before) == RepeatedRecords.Content(after))
        {
            return new ReissueMatch(Continuity.Unchanged, Fields.Length);
        }

        Pair pair = new(placeholders.Blank(before), placeholders.Blank(after));
        Continuity continuity = pair.HasNames ? OfNamed(pair) : OfNameless(pair);
        if (continuity == Continuity.OtherPerson)
        {
            return default;
        }

        int equal = Fields.Count(field => Folding.Fold(field(before)) == Folding.Fold(field(after)));
        bool isToldApart = pair.HasNames ? equal == Fields.Length : pair.SameId;
        bool isInDoubt = pair.SexesDiffer || pair.OriginsDiffer || (hadLookalike && !isToldApart);
        return new ReissueMatch(isInDoubt ? Continuity.Unclear : continuity, equal, pair.SameId);
    }

    private static Continuity OfNamed(Pair pair)
    {
        bool isSameAct = pair.SameAct && (pair.SameDeath || pair.SameId || pair.NamesAgree);
        if (pair.SameBirth && pair.SameDeath && (pair.NamesAgree || (isSameAct && pair.OneNameAgrees)))
        {
            return Continuity.SameDates;
        }

        bool oneDateStands = (pair.SameBirth && pair.CloseDeath) || (pair.SameDeath && pair.CloseBirth);
        if (pair.NamesAgree && (isSameAct || (pair.SameId && oneDateStands)))
        {
            return Continuity.Redated;
        }

        bool byNames =
            pair.NamesAgree
            && (
                pair.SameFullBirth
                || pair.SameFullDeath
                || (pair.CloseBirth && pair.CloseDeath)
                || (pair.SameId && (pair.CloseBirth || pair.CloseDeath))
            );
        bool byDates =
            pair.SameBirth
            && pair.SameDeath
            && (pair.SameId || (pair.SameFullBirth && pair.SameFullDeath && pair.OneNameAgrees));
        bool byId = pair.SameId && pair.OneNameAgrees && oneDateStands;
        bool bySurname =
            pair.SurnamesAgree && ((pair.SameFullBirth && pair.CloseDeath) || (pair.SameFullDeath && pair.CloseBirth));
        return isSameAct || bySurname || byNames || byDates || byId ? Continuity.Unclear : Continuity.OtherPerson;
    }

    private static Continuity OfNameless(Pair pair)
    {
        if (pair.SameBirth && pair.SameDeath)
        {
            bool isIdentified = pair.SameId || pair.SameAct || (pair.SameFullBirth && pair.SameFullDeath);
            return isIdentified ? Continuity.SameDates : Continuity.Unclear;
        }

        bool byDates = (pair.SameFullBirth && pair.CloseDeath) || (pair.SameFullDeath && pair.CloseBirth);
        bool byNumber =
            (pair.SameId || pair.SameAct) && (pair.SameBirth || pair.SameDeath || (pair.CloseBirth && pair.CloseDeath));
        return byNumber || (byDates && !pair.SexesDiffer) ? Continuity.Unclear : Continuity.OtherPerson;
    }

    private sealed class Pair(DeathRecord a, DeathRecord b)
    {
        public bool HasNames => a.HasName && b.HasName;

        public bool NamesAgree { get; } =
            (
                OneAgrees(a, b)
                && !AsWritten.NamesDiffer(a.Surname, b.Surname)
                && !GivenNamesDiffer(a.GivenNames, b.GivenNames)
            ) || (AsWritten.NamesAgree(a.Surname, b.GivenNames) && AsWritten.NamesAgree(a.GivenNames, b.Surname));

        public bool SurnamesAgree => AsWritten.NamesAgree(a.Surname, b.Surname);

        public bool OneNameAgrees => OneAgrees(a, b);

        public bool SameId => a.Id is not null && a.Id == b.Id;

        // Acts are numbered anew each year.
        public bool SameAct =>
            DeathMerger.ActNumber(a) is { } act
            && act == DeathMerger.ActNumber(b)
            && AsWritten.PlacesAgree(a.DeathPlace, b.DeathPlace)
            && CloseDeath;

        public bool SameBirth => a.ClaimedBirthDate == b.ClaimedBirthDate;

        public bool SameDeath => a.DeathDate == b.DeathDate;

        public bool SameFullBirth => SameBirth && a.ClaimedBirthDate.IsExact;

        public bool SameFullDeath => SameDeath && a.DeathDate.IsExact;

        public bool CloseBirth => AsWritten.DatesAreClose(a.ClaimedBirthDate, b.ClaimedBirthDate);

        public bool CloseDeath => AsWritten.DatesAreClose(a.DeathDate, b.DeathDate);

        public bool SexesDiffer => AsWritten.SexesDiffer(a.Sex, b.Sex);

        public bool OriginsDiffer =>
            (AsWritten.PlacesDiffer(a.BirthPlace, b.BirthPlace) && AsWritten.PlacesDiffer(a.DeathPlace, b.DeathPlace))
            || (AsWritten.NamesDiffer(a.FatherName, b.FatherName) && AsWritten.NamesDiffer(a.MotherName, b.MotherName));

        // A reissue may both respell a name and add others. Marie Rose is still not Marie Jeanne.
        private static bool GivenNamesDiffer(string? a, string? b) =>
            AsWritten.NamesDiffer(a, b) && !AreAmong(a, b) && !AreAmong(b, a);

        private static bool AreAmong(string? few, string? many) =>
            Folding
                .Fold(few)
                .Split(' ')
                .All(name => Folding.Fold(many).Split(' ').Any(other => AsWritten.NamesAgree(name, other)));

        private static bool OneAgrees(DeathRecord a, DeathRecord b) =>
            AsWritten.NamesAgree(a.Surname, b.Surname) || AsWritten.NamesAgree(a.GivenNames, b.GivenNames);
    }
}
