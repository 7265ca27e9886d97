using System.Runtime.InteropServices;
using Mortality.Domain.Documents;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Linking;

/// <summary>The link of every merged death.</summary>
/// <param name="model">Null when there was nothing to link.</param>
internal sealed class DeathLinks(
    RecordSet<BirthRecord> births,
    ISearchCache searches,
    Competition competition,
    LinkageModel? model
)
{
    public RecordSet<BirthRecord> Births => births;

    public LinkageModel? Model => model;

    public Outcome OutcomeOf(DeathPosition death) => competition.Outcome(death.Value);

    public AgeCheck AgeCheckOf(DeathPosition death) => competition.AgeCheckOf(death.Value);

    /// <summary>By rank.</summary>
    public ReadOnlySpan<RecordNumber<BirthRecord>> CandidatesOf(DeathPosition death) =>
        MemoryMarshal.Cast<int, RecordNumber<BirthRecord>>(competition.Births(death.Value));

    public LinkSources SourcesOf(DeathPosition death)
    {
        ReadOnlySpan<RecordNumber<BirthRecord>> numbers = CandidatesOf(death);
        var candidates = new CachedRecord<BirthRecord>[numbers.Length];
        for (int rank = 0; rank < candidates.Length; rank++)
        {
            candidates[rank] = births[numbers[rank]];
        }

        return new LinkSources(
            OutcomeOf(death),
            candidates,
            [.. competition.Probabilities(death.Value)],
            searches.EvidenceOf(death)
        );
    }

    public LinkedBirths Read(DeathPosition death) => SourcesOf(death).Read();
}
