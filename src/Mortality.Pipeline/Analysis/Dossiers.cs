using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage;
using Mortality.Linkage.Evidence;
using Mortality.Linkage.Merging;
using Mortality.Validation;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Analysis;

/// <summary>Adds to the dossiers what lies beyond a case's own link: decisions, and the other deaths that want its birth.</summary>
internal static class Dossiers
{
    /// <param name="standing">Oldest first.</param>
    public static List<Dossier> WithDecisions(List<Dossier> dossiers, IReadOnlyList<Decision> standing)
    {
        ILookup<string, Decision> byKey = standing.SelectMany(decision => decision.CaseKeys, (decision, key) => (key, decision)).ToLookup(pair => pair.key, pair => pair.decision);
        return dossiers.ConvertAll(dossier =>
        {
            if (!dossier.Death.Keys.Any(byKey.Contains))
            {
                return dossier;
            }

            Decision[] own = [.. dossier.Death.Keys.SelectMany(key => byKey[key]).Distinct().OrderBy(decision => decision.Id)];
            IEnumerable<EvidenceRecord> added = own.Where(decision => decision.Kind == DecisionKind.AddDocument).Select(decision => decision.Document).OfType<EvidenceRecord>();
            return dossier with { Decisions = own, Evidence = [.. dossier.Evidence, .. added.Select(document => new LinkedEvidence(document, 1))] };
        });
    }

    /// <param name="links">Of the deaths at every age, in order of case id.</param>
    public static List<Dossier> WithRivals(List<Dossier> dossiers, IEnumerable<(Death Death, Link Link)> links)
    {
        Dictionary<string, RecordRef?> decided = DecidedBirths(dossiers);
        ILookup<RecordRef, Rival> claims = links.SelectMany(pair => ClaimsOf(pair.Death, pair.Link, decided)).ToLookup(rival => rival.Birth);
        return dossiers.ConvertAll(dossier =>
        {
            Rival[] rivals =
            [
                .. dossier.Link.Candidates.Select(candidate => (RecordRef?)candidate.Birth).Append(decided.GetValueOrDefault(dossier.Death.CaseId))
                    .OfType<RecordRef>().Distinct().SelectMany(birth => claims[birth]).Where(rival => !ReferenceEquals(rival.Death, dossier.Death)),
            ];
            return rivals.Length == 0 ? dossier : dossier with { Rivals = rivals };
        });
    }

    // By case id: the birth that a reviewer accepted, or null where they refuted the case.
    private static Dictionary<string, RecordRef?> DecidedBirths(List<Dossier> dossiers)
    {
        (Dossier Dossier, Decision? Last)[] settled =
        [
            .. dossiers.Select(dossier => (Dossier: dossier, Last: dossier.Decisions.LastOrDefault(decision => decision.Settles)))
                .Where(pair => pair.Last?.Kind is DecisionKind.Accept or DecisionKind.Refute),
        ];
        HashSet<BirthRecord> accepted = [.. settled.Select(pair => pair.Last?.Birth).OfType<BirthRecord>().Select(Settlement.Content)];
        BirthRecord[] current = accepted.Count == 0 ? [] : [.. dossiers.SelectMany(dossier => dossier.Candidates).Where(birth => accepted.Contains(Settlement.Content(birth)))];
        ILookup<BirthRecord, BirthRecord> byContent = current.ToLookup(Settlement.Content);
        return settled.ToDictionary(
            pair => pair.Dossier.Death.CaseId,
            pair => pair.Last?.Birth is { } copy ? RecordRef.To(Settlement.Current(copy, [.. pair.Dossier.Candidates, .. byContent[Settlement.Content(copy)]])) : (RecordRef?)null);
    }

    private static IEnumerable<Rival> ClaimsOf(Death death, Link link, Dictionary<string, RecordRef?> decided)
    {
        RecordRef? firm = decided.TryGetValue(death.CaseId, out RecordRef? accepted) ? accepted : link.Status == LinkStatus.Linked ? link.Best?.Birth : null;
        if (firm is { } birth)
        {
            yield return new Rival(death, birth, IsFirm: true);
        }

        if (link.Favourite is { } favourite && favourite != firm && (link.IsContested || (firm is null && !decided.ContainsKey(death.CaseId))))
        {
            yield return new Rival(death, favourite, IsFirm: false);
        }
    }
}
