using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Linkage.Evidence;
using Mortality.Linkage.Merging;

namespace Mortality.Validation.Review;

/// <summary>
/// Names a document by the dates that it gives, so that a reissue which renumbers or respells it brings nothing new.
/// Decisions store these, so the recipes must never change.
/// </summary>
internal static class Fact
{
    public static string Of(DeathRecord death) =>
        ContentHash.Of("death", death.ClaimedBirthDate.ToString(), death.DeathDate.ToString());

    public static string Of(BirthRecord birth) =>
        ContentHash.Of("birth", (birth.BirthDate.IsKnown ? birth.BirthDate : birth.ActDate).ToString());

    public static string OfNotedDeath(BirthRecord birth) =>
        ContentHash.Of("noted death", birth.NotedDeathDate.ToString());

    public static string Of(EvidenceRecord document) =>
        ContentHash.Of("evidence", document.Date.ToString(), document.ImpliedBirthDate.ToString());

    public static string Of(ParentDates parent) =>
        ContentHash.Of("parent", parent.Sex.Code(), parent.Born.ToString(), parent.Died.ToString());

    public static string Of(NationalNumber number) =>
        ContentHash.Of("number", number.Sex.Code(), $"{number.Year}-{number.Month}-{number.Day}");

    /// <summary>
    /// Every candidate is among them, linked or not, so that a change of threshold shows nothing new.
    /// </summary>
    public static string[] AllIn(Dossier dossier) =>
        [
            .. dossier
                .Death.Sources.Concat(dossier.Rivals.SelectMany(rival => rival.Death.Sources))
                .Select(Of)
                .Concat(dossier.Candidates.Append(dossier.Birth).OfType<BirthRecord>().Distinct().Select(Of))
                .Concat(dossier.Death.Sources.Select(Namesakes.PlacesOf))
                .Concat(dossier.Candidates.Where(birth => birth.NotedDeathDate.IsKnown).Select(OfNotedDeath))
                .Concat(dossier.Evidence.Select(seen => Of(seen.Record)))
                .Concat(dossier.Parents.Select(Of))
                .Concat(NationalNumber.Parse(dossier.Claim.NationalNumber) is { } number ? [Of(number)] : [])
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
}
