using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Storage.Review;

namespace Mortality.Pipeline.Review;

/// <summary>
/// Takes the names of opposed people out of all that the desk hands over. On their own case every name goes, since a sibling's
/// or a candidate's would give theirs away. On another's, their birth and their death lose theirs.
/// </summary>
/// <param name="list">Asked for only when a case has rivals, which may be too young to be cases themselves.</param>
internal sealed class OppositionVeil(IReadOnlyList<StoredCase> opposed, Func<OppositionList> list)
{
    private readonly HashSet<string> _cases = [.. opposed.Select(c => c.CaseId)];
    private readonly HashSet<string?> _births = [.. opposed.Select(c => c.BirthId)];

    public bool Covers(BirthRecord birth) => _births.Contains(birth.SourceId);

    public Decision Over(Decision decision) =>
        decision with
        {
            Birth =
                decision.Birth is { } birth && (_cases.Contains(decision.CaseId) || Covers(birth))
                    ? OppositionList.Nameless(birth)
                    : decision.Birth,
            Document =
                decision.Document is { } document && _cases.Contains(decision.CaseId)
                    ? OppositionList.Nameless(document)
                    : decision.Document,
        };

    public CaseFile Over(CaseFile file)
    {
        OppositionList? lines = file.Rivals.Count > 0 ? list() : null;
        bool own = _cases.Contains(file.Summary.CaseId);
        Sourced<T> Hide<T>(Sourced<T> shown, bool anyway = false)
            where T : PersonRecord =>
            own || anyway ? shown with { Record = OppositionList.Nameless(shown.Record) } : shown;

        return file with
        {
            Death = own ? OppositionList.Nameless(file.Death) : file.Death,
            Sources = [.. file.Sources.Select(source => Hide(source))],
            Candidates =
            [
                .. file.Candidates.Select(candidate =>
                    candidate with
                    {
                        Birth = Hide(candidate.Birth, Covers(candidate.Birth.Record)),
                        Siblings = [.. candidate.Siblings.Select(sibling => Hide(sibling, Covers(sibling.Record)))],
                    }
                ),
            ],
            Sightings = [.. file.Sightings.Select(sighting => sighting with { Document = Hide(sighting.Document) })],
            Rivals = [.. file.Rivals.Select(rival => Hide(rival, lines?.Holds(rival.Record) == true))],
            History =
            [
                .. file.History.Select(decision =>
                    Over(own ? decision with { CaseId = file.Summary.CaseId } : decision)
                ),
            ],
        };
    }
}
