using System.Runtime.InteropServices;
using Mortality.Domain.Documents;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Linking;

/// <summary>A candidate that a reviewer has ruled out for one death.</summary>
internal readonly record struct RejectedBirth(DeathPosition Death, RecordNumber<BirthRecord> Birth);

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

    /// <summary>By rank.</summary>
    public ReadOnlySpan<double> ProbabilitiesOf(DeathPosition death) => competition.Probabilities(death.Value);

    /// <summary>The links as they are once these births have left the competition. No search is made again.</summary>
    /// <param name="rejected">Each leaves it for one death.</param>
    /// <param name="accepted">Each leaves it for all.</param>
    public DeathLinks Without(
        IReadOnlyCollection<RejectedBirth> rejected,
        IReadOnlyCollection<RecordNumber<BirthRecord>> accepted
    )
    {
        if (rejected.Count == 0 && accepted.Count == 0)
        {
            return this;
        }

        Competition again = competition.Without(
            rejected.ToLookup(pair => pair.Death.Value, pair => pair.Birth.Value),
            accepted.Select(birth => birth.Value)
        );
        return new DeathLinks(births, searches, again, model);
    }

    public LinkSources SourcesOf(DeathPosition death)
    {
        ReadOnlySpan<RecordNumber<BirthRecord>> numbers = CandidatesOf(death);
        var candidates = new CachedRecord<BirthRecord>[numbers.Length];
        for (int rank = 0; rank < candidates.Length; rank++)
        {
            candidates[rank] = births[numbers[rank]];
        }

        return new LinkSources(OutcomeOf(death), candidates, [.. ProbabilitiesOf(death)], searches.EvidenceOf(death));
    }

    public LinkedBirths Read(DeathPosition death) => SourcesOf(death).Read();
}
