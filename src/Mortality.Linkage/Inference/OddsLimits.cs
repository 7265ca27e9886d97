using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

/// <summary>
/// Some disagreements are what a sibling or a cousin would show, and a rough date cannot outweigh them. The odds of
/// such a birth stay below even, however complete the register seems.
/// </summary>
internal sealed class OddsLimits(PairScorer scorer)
{
    private const double MostOdds = 0.5;

    public static double BelowEven(in Hypothesis h, in Presence presence) =>
        Math.Min(h.Match, MostOdds * ((presence.Absent * (h.Reading.Facts?.Weight ?? 1)) + h.Siblings.Total));

    /// <summary>No child who was given these names after the death could have married so soon.</summary>
    public static bool MarriesAfterDeath(in Hypothesis h) =>
        h.WeddingDay > 0
        && h.Reading.ActDate.IsKnown
        && h.WeddingDay - h.Reading.ActDate.Latest.DayNumber is > 0 and < Kinship.YoungestUsualSpouse * 365;

    /// <summary>The hypothesis's <see cref="Hypothesis.Match"/>, within the limits that apply.</summary>
    public double Apply(in Hypothesis h, in Presence presence, Agreement? givenNames, ParentsScore parents)
    {
        bool isVague = IsVague(h.Reading, h.Birth);
        bool showsNoFamily =
            isVague
            && parents.Agreeing == 0
            && (parents.Differing > 0 || LacksOwnSurname(h.Reading) || scorer.Surname(h.Reading, h.Birth, null) < 1);
        double match = showsNoFamily || IsAnotherInfant(h.Reading, h.Birth) ? BelowEven(h, presence) : h.Match;
        return isVague && givenNames?.Level == Level.Different
            ? Math.Min(match, MostOdds * (h.Siblings.Sibling + h.Siblings.Twin))
            : match;
    }

    private static bool LacksOwnSurname(Identity death) =>
        death is { Facts.HasHusbandsSurname: true } or { Surname: null, Father.Surname: null, Facts.NamesSpouse: true };

    // Nobody takes a child of ten months for one of three days.
    private static bool IsAnotherInfant(Identity death, Identity birth) =>
        death.Facts?.StatedDays is { } days
        && birth.Birthday.IsKnown
        && death.Birthday.IsKnown
        && Math.Abs(death.Birthday.DayNumber - birth.Birthday.DayNumber)
            > DateComparer.ShortestBirthInterval + days + birth.Birthday.Date.Width + death.Birthday.Date.Width;

    // An age is often years off, and so is a year that does not fit.
    private static bool IsVague(Identity death, Identity birth)
    {
        (Birthday claim, Birthday born) = (death.Birthday, birth.Birthday);
        bool isOtherYear =
            claim.IsKnown && born.IsKnown && !(claim.IsExact && born.IsExact) && !claim.Date.Overlaps(born.Date);
        return isOtherYear || death.Facts?.StatedAge is not null;
    }
}
