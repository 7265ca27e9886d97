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
    private ParentFinder _parents = new();

    /// <param name="cases">Their records are read only if there is a document, or a death that names a spouse.</param>
    public EvidenceIndex(
        PopulationContext context,
        MergedDeaths deaths,
        DeathPosition[] cases,
        DeathLinks links,
        CaseDecisions decisions
    )
    {
        HashSet<ClaimedBirth> accepted = [.. decisions.AcceptedBirths];

        // Owes nothing to the thresholds, so that they do not change which documents a case has. A birth that was
        // accepted for another death must not bring its family's documents here.
        BirthRecord? LikelyBirth(DeathPosition death)
        {
            LinkedBirths births = links.Read(death);
            int rank = births.Link.Candidates.ToList().FindIndex(candidate => candidate.Probability > 0.5);
            if (rank < 0)
            {
                return null;
            }

            ClaimedBirth likely = new(births.Cached[rank]);
            return accepted.Contains(likely) && decisions.AcceptedBirthOf(death) != likely
                ? null
                : births.Records[rank];
        }

        if (links.Births.Count > 0)
        {
            foreach (
                DeathPosition married in deaths.PositionsWhere(position =>
                    deaths[position].Has(DeathTraits.NamesSpouse)
                )
            )
            {
                _parents.Add(deaths.Placeholders.Blank(deaths.Read(married).Record));
            }
        }

        var people = cases.Select(position => (deaths.Read(position).Record, LikelyBirth(position)));
        EvidenceLinker? linker = null;
        foreach (EvidenceRecord document in context.Read<EvidenceRecord>(RecordKind.Evidence))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            _parents.Add(deaths.Placeholders.Blank(document));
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
    }

    public IEnumerable<EvidenceRecord> Documents =>
        _evidence.Values.SelectMany(found => found, (_, seen) => seen.Record);

    public IReadOnlyList<LinkedEvidence> EvidenceOf(DeathPosition death) =>
        _evidence.TryGetValue(death, out List<LinkedEvidence>? found) ? found : Array.Empty<LinkedEvidence>();

    /// <summary>Of each case's first candidate, where the registers date them.</summary>
    public Dictionary<DeathPosition, IReadOnlyList<ParentDates>> ParentsOf(DeathPosition[] cases, DeathLinks links)
    {
        Dictionary<DeathPosition, IReadOnlyList<ParentDates>> found = [];
        foreach (DeathPosition death in _parents.IsEmpty ? [] : cases)
        {
            if (links.Read(death).Records is [var first, ..] && _parents.Of(first) is { Count: > 0 } dates)
            {
                found[death] = dates;
            }
        }

        return found;
    }

    /// <summary>Frees the couples, of which there may be millions. No parents are found afterwards.</summary>
    public void ForgetParents() => _parents = new ParentFinder();
}
