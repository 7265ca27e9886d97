using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Storage.Review;

namespace Mortality.Review;

/// <summary>
/// Checks a request against its case, and makes the decision to record. Every method may throw
/// <see cref="DecisionRefusedException"/>.
/// </summary>
internal sealed class DecisionDraft
{
    private const int LongestName = 200;
    private const int LongestNote = 4000;

    private readonly DecisionRequest _request;
    private readonly StoredCase _case;
    private readonly Decision _decision;

    public DecisionDraft(
        DecisionRequest request,
        StoredCase stored,
        CaseFile file,
        CaseDetail detail,
        BirthSearch births,
        DateTime now
    )
    {
        _request = request;
        _case = stored;
        Require(
            !string.IsNullOrWhiteSpace(request.By) && request.By.Length <= LongestName,
            Refusal.NoReviewer,
            $"Say who decides, in at most {LongestName} characters."
        );
        Require(
            !(request.Note?.Length > LongestNote),
            Refusal.NoteTooLong,
            $"The note is longer than {LongestNote:N0} characters."
        );
        _decision = new Decision
        {
            Population = stored.Population,
            CaseId = stored.CaseId,
            CaseKeys = [.. detail.Keys],
            Kind = request.Kind,
            By = request.By.Trim(),
            At = now,
            Note = string.IsNullOrWhiteSpace(request.Note) ? null : request.Note.Trim(),
            Seen = [.. detail.Facts],
            Birth = request.Kind == DecisionKind.Accept ? Accepted(file, births) : null,
            BirthDate = request.Kind == DecisionKind.CorrectDate ? Possible(request.BirthDate) : default,
            SplitRecord = request.Kind == DecisionKind.Split ? SplitOff(file) : null,
            Document = request.Kind == DecisionKind.AddDocument ? Added(file.Death) : null,
        };
        if (request.Kind == DecisionKind.KeepClaim)
        {
            Possible(stored.ClaimedBirthDate);
        }
    }

    public IReadOnlyList<string> CaseKeys => _decision.CaseKeys;

    /// <summary>The decision as it follows the case's history, which must be the one that the reviewer saw.</summary>
    public Decision After(List<Decision> history)
    {
        List<Decision> standing = Decision.Standing(history);

        int last = history.LastOrDefault()?.Id ?? 0;
        Require(
            !(_request.Version > last),
            Refusal.Conflict,
            $"This case is at version {last}, and never had version {_request.Version}. Look at it again."
        );

        // A caller that gives no version cannot have seen, in a release, what no run has applied.
        Decision? unseen = _request.Version is { } version
            ? history.LastOrDefault(earlier => earlier.Id > version)
            : standing.LastOrDefault(earlier =>
                _decision.GivesVerdict
                && earlier.GivesVerdict
                && earlier.Id > _case.AppliedDecision
                && earlier.By != _decision.By
            );
        if (unseen is not null)
        {
            throw new DecisionRefusedException(
                Refusal.Conflict,
                $"{unseen.By} decided this case first ({Domain.Wording.Of(unseen.Kind)}, "
                    + $"{unseen.At:yyyy-MM-dd HH:mm} UTC), so yours was not recorded. "
                    + "Look at the case again, or undo that decision.",
                unseen
            );
        }

        bool undo = _decision.Kind == DecisionKind.Undo;
        Require(!undo || standing.Count > 0, Refusal.NothingToUndo, "This case has no decision to undo.");
        return _decision with { Follows = last, Undoes = undo ? standing[^1].Id : null };
    }

    private static void Require(bool holds, Refusal refusal, string message)
    {
        if (!holds)
        {
            throw new DecisionRefusedException(refusal, message);
        }
    }

    private PartialDate Possible(PartialDate birthDate)
    {
        Require(
            Lifespan.Of(birthDate, _case.DeathDate) is not null,
            Refusal.ImpossibleDate,
            $"The birth date must be known, and not after the death on {_case.DeathDate}."
        );
        return birthDate;
    }

    // An id need not be unique across files, so a candidate of the case comes before the rest of the register.
    private BirthRecord Accepted(CaseFile file, BirthSearch births)
    {
        string id = _request.BirthId?.Trim() ?? "";
        List<BirthRecord> found =
        [
            .. file.Candidates.Select(candidate => candidate.Birth.Record).Where(birth => birth.SourceId == id),
        ];
        if (_request is { BirthExtractId: { } extract, BirthLine: { } line })
        {
            found = (
                found.Find(birth => (birth.ExtractId, birth.Line) == (extract, line))
                ?? births.At(_case.Population, extract, line)
            )
                is { } birth
                ? [birth]
                : [];
        }
        else if (found.Count == 0)
        {
            found = births.WithId(_case.Population, id);
        }

        Require(found.Count > 0, Refusal.NoSuchBirth, $"The births of {_case.Population} have no record '{id}'.");
        Require(
            found.DistinctBy(birth => birth with { ExtractId = 0, Line = 0 }).Count() == 1,
            Refusal.AmbiguousBirth,
            $"{found.Count} different births have the id '{id}'. "
                + "Pick one by its extract and line, or on the case's page."
        );
        Require(
            found[0].BirthDate.IsKnown || found[0].ActDate.IsKnown,
            Refusal.BirthHasNoDate,
            $"The birth '{id}' has no date, so it cannot prove an age."
        );
        Possible(found[0].BirthDate.IsKnown ? found[0].BirthDate : found[0].ActDate);
        return found[0];
    }

    private string SplitOff(CaseFile file)
    {
        DeathRecord[] distinct =
        [
            .. file.Sources.Select(source => source.Record).DistinctBy(record => record.Signature),
        ];
        Require(distinct.Length > 1, Refusal.NothingToSplit, "This case was not merged from different records.");
        DeathRecord[] named =
        [
            .. distinct.Where(record =>
                _request.SplitRecord is { } name
                && (
                    record.Signature == name
                    || record.SourceId == name
                    || (_case.IsOpposed && Nameless.Copy(record).Signature == name)
                )
            ),
        ];
        Require(
            named.Length == 1,
            Refusal.NothingToSplit,
            "Name the record to split off: one of "
                + $"{string.Join(", ", distinct.Select(record => $"{record.Signature} ({record.SourceId})"))}."
        );
        return named[0].Signature;
    }

    private EvidenceRecord Added(DeathRecord death)
    {
        if (
            _request.Document
                is { Date.IsKnown: true, Age: null or (>= 0 and <= 150), ImpliedBirthDate.IsKnown: true } document
            && !string.IsNullOrWhiteSpace(document.Kind)
        )
        {
            return document with
            {
                Surname = document.Surname ?? death.Surname,
                GivenNames = document.GivenNames ?? death.GivenNames,
                ExtractId = 0,
                Line = 0,
            };
        }

        throw new DecisionRefusedException(
            Refusal.IncompleteDocument,
            "A document needs a kind, a date, and an age or a birth date."
        );
    }
}
