using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Evidence;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Analysis;

/// <summary>For each case, the censuses and other sightings that are about it, and what the registers say of its parents.</summary>
internal sealed class Testimonies
{
    private readonly Dictionary<int, List<LinkedEvidence>> _evidence = [];
    private readonly Dictionary<int, IReadOnlyList<ParentDates>> _parents = [];

    /// <param name="cases">Their positions. They are read only if there is a document, or a death that names a spouse.</param>
    public Testimonies(
        Roll roll,
        int[] cases,
        Links links,
        IEnumerable<EvidenceRecord> evidence,
        LinkageModel? model,
        LinkageOptions options,
        CancellationToken cancellation
    )
    {
        ParentFinder parents = new();
        foreach (
            int position in links.Births.Count > 0 && roll.CountWith(Traits.NamesSpouse) > 0
                ? roll.With(Traits.NamesSpouse)
                : []
        )
        {
            parents.Add(roll.Read(position).Record);
        }

        Memo.Reader reader = links.NewReader();
        EvidenceLinker? linker = null;
        foreach (EvidenceRecord document in evidence)
        {
            cancellation.ThrowIfCancellationRequested();
            parents.Add(document);
            linker ??= new EvidenceLinker(
                cases.Select(position => (roll.Read(position).Record, LikelyBirth(links.Of(position, reader)))),
                model?.Frequencies,
                options,
                cancellation
            );
            if (linker.Find(document) is var (person, link) && !_evidence.TryAdd(cases[person], [link]))
            {
                _evidence[cases[person]].Add(link);
            }
        }

        foreach (int position in parents.IsEmpty ? [] : cases)
        {
            if (links.Of(position, reader).Records is [var first, ..] && parents.Of(first) is { Count: > 0 } dates)
            {
                _parents[position] = dates;
            }
        }
    }

    public IEnumerable<EvidenceRecord> Documents =>
        _evidence.Values.SelectMany(found => found, (_, seen) => seen.Record);

    public IReadOnlyList<LinkedEvidence> EvidenceOf(int position) =>
        _evidence.TryGetValue(position, out List<LinkedEvidence>? found) ? found : [];

    /// <summary>Of the first candidate.</summary>
    public IReadOnlyList<ParentDates> ParentsOf(int position) => _parents.GetValueOrDefault(position, []);

    public ulong SignatureOf(int position) =>
        _evidence.ContainsKey(position) || _parents.ContainsKey(position)
            ? Digest.Of(
                string.Join(
                    '\n',
                    [
                        .. EvidenceOf(position).Select(seen => seen.ToString()),
                        .. ParentsOf(position).Select(parent => parent.ToString()),
                    ]
                )
            )
            : 0;

    // Owes nothing to the thresholds or to decisions, so that neither changes which documents a case has.
    private static BirthRecord? LikelyBirth(LinkedBirths births) =>
        births.Records.Where((_, rank) => births.Link.Candidates[rank].Probability > 0.5).FirstOrDefault();
}
