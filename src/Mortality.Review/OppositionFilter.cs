using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Storage.Review;

namespace Mortality.Review;

/// <summary>
/// Takes the names of opposed people out of all that the desk hands over. On their own case every name goes, since a
/// sibling's or a candidate's would give theirs away. On another's case, their birth and their death lose theirs.
/// </summary>
/// <param name="readList">
/// Called only for a case that shows other deaths, which may be too young to be cases themselves.
/// </param>
internal sealed class OppositionFilter(IReadOnlyList<StoredCase> opposed, Func<OppositionList> readList)
{
    private readonly HashSet<string> _cases = [.. opposed.Select(c => c.CaseId)];
    private readonly HashSet<string?> _births = [.. opposed.Select(c => c.BirthId)];

    public bool IsOpposed(BirthRecord birth) => _births.Contains(birth.SourceId);

    public Decision Apply(Decision decision)
    {
        if (_cases.Contains(decision.CaseId))
        {
            return Nameless.Copy(decision);
        }

        if (decision.Birth is { } birth && IsOpposed(birth))
        {
            return decision with { Birth = Nameless.Copy(birth) };
        }

        return decision;
    }

    // The file is built anew and not copied, so that a part added to it does not compile until it is dealt with here.
    public CaseFile Apply(CaseFile file)
    {
        bool hideAll = _cases.Contains(file.Summary.CaseId);
        OppositionList? list = file.Rivals.Count + file.PossibleDuplicates.Count > 0 ? readList() : null;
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
            [.. file.Rivals.Select(rival => Show(rival, hideAll || list?.Holds(rival.Record) == true, Nameless.Copy))],
            [
                .. file.PossibleDuplicates.Select(other => new DuplicateView(
                    other.CaseId,
                    Show(other.Death, hideAll || list?.Holds(other.Death.Record) == true, Nameless.Copy)
                )),
            ],
            file.BaseRate,
            file.Documents,
            file.FieldsAgreed,
            [
                .. file.History.Select(decision =>
                    Apply(hideAll ? decision with { CaseId = file.Summary.CaseId } : decision)
                ),
            ]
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
