using Mortality.Domain.Documents;
using Mortality.Linkage.Evidence;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Validating;

/// <summary>
/// For each case, the censuses and other sightings that are about it, and what the registers say of its parents.
/// </summary>
internal sealed class EvidenceIndex
{
    private readonly Dictionary<DeathPosition, List<LinkedEvidence>> _evidence = [];
    private readonly Dictionary<DeathPosition, IReadOnlyList<ParentDates>> _parents = [];

    /// <param name="cases">Their records are read only if there is a document, or a death that names a spouse.</param>
    public EvidenceIndex(PopulationContext context, MergedDeaths deaths, DeathPosition[] cases, DeathLinks links)
    {
        ParentFinder parents = new();
        if (links.Births.Count > 0)
        {
            foreach (
                DeathPosition married in deaths.PositionsWhere(position =>
                    deaths[position].Has(DeathTraits.NamesSpouse)
                )
            )
            {
                parents.Add(deaths.Placeholders.Blank(deaths.Read(married).Record));
            }
        }

        var people = cases.Select(position => (deaths.Read(position).Record, LikelyBirth(links.Read(position))));
        EvidenceLinker? linker = null;
        foreach (EvidenceRecord document in context.Read<EvidenceRecord>(RecordKind.Evidence))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            parents.Add(deaths.Placeholders.Blank(document));
            linker ??= new EvidenceLinker(
                people,
                links.Model?.Frequencies,
                context.Run.LinkageOptions,
                context.Cancellation
            );
            if (linker.Find(document) is (int person, LinkedEvidence link))
            {
                _evidence.TryAdd(cases[person], []);
                _evidence[cases[person]].Add(link);
            }
        }

        if (!parents.IsEmpty)
        {
            FindParents(parents, cases, links);
        }
    }

    public IEnumerable<EvidenceRecord> Documents =>
        _evidence.Values.SelectMany(found => found, (_, seen) => seen.Record);

    public IReadOnlyList<LinkedEvidence> EvidenceOf(DeathPosition death) =>
        _evidence.TryGetValue(death, out List<LinkedEvidence>? found) ? found : Array.Empty<LinkedEvidence>();

    /// <summary>Of the first candidate.</summary>
    public IReadOnlyList<ParentDates> ParentsOf(DeathPosition death) =>
        _parents.TryGetValue(death, out IReadOnlyList<ParentDates>? found) ? found : [];

    // Owes nothing to the thresholds or to decisions, so that neither changes which documents a case has.
    private static BirthRecord? LikelyBirth(LinkedBirths births) =>
        births.Records.Where((_, rank) => births.Link.Candidates[rank].Probability > 0.5).FirstOrDefault();

    private void FindParents(ParentFinder parents, DeathPosition[] cases, DeathLinks links)
    {
        foreach (DeathPosition death in cases)
        {
            if (links.Read(death).Records is [var first, ..] && parents.Of(first) is { Count: > 0 } dates)
            {
                _parents[death] = dates;
            }
        }
    }
}
