using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Evidence;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;
using Mortality.Validation;

namespace Mortality.Pipeline.Analysis;

/// <summary>Gives each case the censuses and other sightings that are about it, and what the registers say of its parents.</summary>
internal static class EvidenceStage
{
    public static List<Dossier> Attach(
        List<Dossier> dossiers, IEnumerable<EvidenceRecord> evidence, IEnumerable<Death> deaths, LinkageModel? model, LinkageOptions options, CancellationToken cancellation)
    {
        ParentFinder parents = new();
        if (dossiers.Any(dossier => dossier.Candidates is [{ FatherName: not null, MotherName: not null }, ..]))
        {
            foreach (Death death in deaths)
            {
                parents.Add(death.Record);
            }
        }

        EvidenceLinker? linker = null;
        List<(int Person, LinkedEvidence Link)> found = [];
        foreach (EvidenceRecord document in evidence)
        {
            cancellation.ThrowIfCancellationRequested();
            parents.Add(document);
            linker ??= new EvidenceLinker([.. dossiers.Select(dossier => (dossier.Claim, LikelyBirth(dossier)))], model?.Frequencies, options, cancellation);
            if (linker.Find(document) is { } link)
            {
                found.Add(link);
            }
        }

        ILookup<int, LinkedEvidence> byCase = found.ToLookup(link => link.Person, link => link.Link);
        return [.. dossiers.Select((dossier, i) => dossier with { Evidence = [.. byCase[i]], Parents = dossier.Candidates is [var first, ..] ? parents.Of(first) : [] })];
    }

    // Owes nothing to the thresholds or to decisions, so that neither changes which documents a case has.
    private static BirthRecord? LikelyBirth(Dossier dossier) =>
        dossier.Link.Candidates.FirstOrDefault(candidate => candidate.Probability > 0.5) is { } likely ? dossier.RecordOf(likely.Birth) : null;
}
