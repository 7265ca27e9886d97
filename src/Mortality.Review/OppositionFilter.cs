using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Storage.Review;

namespace Mortality.Review;

/// <summary>
/// Takes the names of opposed people out of all that the desk hands over. On their own case every name goes, since a
/// sibling's or a candidate's would give theirs away. On another's case, their birth and their death lose theirs.
/// </summary>
/// <param name="readList">
/// Called only for other deaths, which may be too young to be cases themselves, and for decisions.
/// </param>
/// <param name="readPlacements">Called only for decisions.</param>
internal sealed class OppositionFilter(
    IReadOnlyList<StoredCase> opposed,
    Func<OppositionList> readList,
    Func<List<DecisionPlacement>> readPlacements
)
{
    private readonly HashSet<string> _cases = [.. opposed.Select(c => c.CaseId)];
    private readonly HashSet<string?> _births = [.. opposed.Select(c => c.BirthId)];

    private OppositionList List => field ??= readList();

    // A reissue may have given the person another case id since a decision was made.
    private HashSet<int> PlacedOnOpposed =>
        field ??=
            _cases.Count == 0
                ? []
                :
                [
                    .. readPlacements()
                        .Where(placement => _cases.Contains(placement.CaseId))
                        .Select(placement => placement.DecisionId),
                ];

    public bool IsOpposed(BirthRecord birth) => _births.Contains(birth.SourceId);

    public Decision Apply(Decision decision)
    {
        if (
            _cases.Contains(decision.CaseId)
            || PlacedOnOpposed.Contains(decision.Id)
            || decision.Subject?.Records.Any(List.Holds) == true
        )
        {
            return Nameless.Copy(decision);
        }

        if (decision.Birth is { } birth && IsOpposed(birth))
        {
            return decision with { Birth = Nameless.Copy(birth) };
        }

        if (decision.Subject is { RejectedBirths: { } rejected } subject)
        {
            BirthRecord[] shown = Array.ConvertAll(rejected, one => IsOpposed(one) ? Nameless.Copy(one) : one);
            return decision with { Subject = subject with { RejectedBirths = shown } };
        }

        return decision;
    }

    // The file is built anew and not copied, so that a part added to it does not compile until it is dealt with here.
    public CaseFile Apply(CaseFile file)
    {
        bool hideAll = _cases.Contains(file.Summary.CaseId);
        return new CaseFile(
            file.Summary,
            hideAll ? Nameless.Copy(file.Death) : file.Death,
            [.. file.Sources.Select(source => Show(source, hideAll, Nameless.Copy))],
            [.. file.Candidates.Select(candidate => Show(candidate, hideAll))],
            [
                .. file.Sightings.Select(seen => new SightingView(
                    Show(seen.Document, hideAll, Nameless.Copy),
                    seen.Probability,
                    seen.Bearing
                )),
            ],
            [.. file.Rivals.Select(rival => Show(rival, hideAll || List.Holds(rival.Record), Nameless.Copy))],
            [
                .. file.PossibleDuplicates.Select(other => new DuplicateView(
                    other.CaseId,
                    Show(other.Death, hideAll || List.Holds(other.Death.Record), Nameless.Copy)
                )),
            ],
            file.BaseRate,
            file.Documents,
            file.FieldsAgreed,
            [.. file.History.Select(decision => hideAll ? Nameless.Copy(decision) : Apply(decision))],
            file.DecisionsInDoubt
        );
    }

    private static Sourced<T> Show<T>(Sourced<T> source, bool hide, Func<T, T> nameless)
        where T : PersonRecord => hide ? new Sourced<T>(nameless(source.Record), source.File) : source;

    private CandidateView Show(CandidateView candidate, bool hideAll)
    {
        Sourced<BirthRecord> ShowBirth(Sourced<BirthRecord> birth) =>
            Show(birth, hideAll || IsOpposed(birth.Record), Nameless.Copy);

        return new CandidateView(
            ShowBirth(candidate.Birth),
            candidate.Probability,
            candidate.IsChosen,
            candidate.Evidence,
            [
                .. candidate.OtherSources.Select(other =>
                    Show(other, hideAll || IsOpposed(candidate.Birth.Record) || IsOpposed(other.Record), Nameless.Copy)
                ),
            ],
            [.. candidate.Siblings.Select(ShowBirth)]
        );
    }
}
