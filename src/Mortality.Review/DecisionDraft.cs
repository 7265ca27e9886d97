using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Storage.Review;
using Mortality.Validation;
using Mortality.Validation.Review;

namespace Mortality.Review;

/// <summary>The other case of a merge.</summary>
internal sealed record MergedCase(IReadOnlyList<string> Keys, DeathRecord[] Records);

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
    private readonly CaseFile _file;
    private readonly Decision _decision;
    private readonly bool _claimLacksDocument;

    /// <param name="otherCase">Another case of the population; null if there is no such case.</param>
    public DecisionDraft(
        DecisionRequest request,
        StoredCase stored,
        CaseFile file,
        CaseDetail detail,
        BirthSearch births,
        Func<string, MergedCase?> otherCase,
        DateTime now,
        bool hasLookalike,
        Decision? attached
    )
    {
        _request = request;
        _case = stored;
        _file = file;
        CaseKeys = detail.Keys;
        CheckSignature(request.By, request.Note);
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
            Replaces = attached?.Id,
            Subject = new DecisionSubject(RecordsOf(file, stored), hasLookalike)
            {
                RejectedBirths =
                    request.Kind == DecisionKind.NoneOfTheseBirths
                        ? attached?.Subject?.RejectedBirths ?? Rejected(file)
                        : null,
            },
            Birth = request.Kind == DecisionKind.Accept ? Usable(attached?.Birth ?? Accepted(file, births)) : null,
            BirthDate = request.Kind == DecisionKind.CorrectDate ? Possible(request.BirthDate) : default,
            SplitRecord = request.Kind == DecisionKind.Split ? SplitOff(file) : null,
            Document = request.Kind == DecisionKind.AddDocument ? DocumentDraft.Document(request, file.Death) : null,
            Certificate = attached is null ? DocumentDraft.Details(request) : attached.Certificate,
            Scans = attached?.Scans ?? DocumentDraft.Scans(request),
        };
        if (_decision.Document is { IsBirthRecord: true } certificate)
        {
            Possible(certificate.ImpliedBirthDate);
        }

        Require(
            request.Kind != DecisionKind.Note || _decision.Note is not null,
            Refusal.EmptyNote,
            "The note is empty."
        );
        _claimLacksDocument = detail.ClaimLacksDocument;
        if (request.Kind == DecisionKind.KeepClaim)
        {
            Possible(stored.ClaimedBirthDate);
            if (file.Sources.Any(source => source.Record.ClaimedBirthDate.Contradicts(stored.ClaimedBirthDate)))
            {
                _decision = _decision with { BirthDate = stored.ClaimedBirthDate };
            }
        }

        if (request.Kind == DecisionKind.Merge)
        {
            _decision = Merging(file, detail, otherCase);
        }

        bool isInFuture = stored.DeathDate.IsKnown && stored.DeathDate.Earliest > DateOnly.FromDateTime(now).AddDays(1);
        Require(
            !isInFuture || !BirthDateGiven().IsKnown,
            Refusal.DeathInFuture,
            $"The death is dated {stored.DeathDate}, which has not come yet, so no age can stand. "
                + $"Correct its file, or refute the case."
        );
    }

    /// <summary>The case's own, under which its history is found.</summary>
    public IReadOnlyList<string> CaseKeys { get; }

    public static void Require(bool holds, Refusal refusal, string message)
    {
        if (!holds)
        {
            throw new DecisionRefusedException(refusal, message);
        }
    }

    public static void CheckSignature(string by, string? note)
    {
        Require(
            !string.IsNullOrWhiteSpace(by) && by.Length <= LongestName,
            Refusal.NoReviewer,
            $"Say who decides, in at most {LongestName} characters."
        );
        Require(
            !(note?.Length > LongestNote),
            Refusal.NoteTooLong,
            $"The note is longer than {LongestNote:N0} characters."
        );
    }

    public DecisionPreview Preview(ValidationOptions options, Placeholders placeholders)
    {
        PartialDate born = BirthDateGiven();
        bool isBeyondRecord = options.IsBeyondRecord(Lifespan.Longest(born, _case.DeathDate, _file.Death.StatedAge));
        bool isWeakMatch = false;
        if (_decision.Birth is { } birth)
        {
            CandidateView? candidate = _file.Candidates.FirstOrDefault(candidate => candidate.Birth.Record == birth);
            isWeakMatch = new Resemblance(placeholders).IsWeak(_file.Death, birth, candidate?.Probability);
        }
        else if (_decision is { IsCertificate: true, Document: { } certificate })
        {
            isWeakMatch = CertificateMatch.Of(_file.Death, certificate, _decision.Certificate, placeholders).IsDoubtful;
        }

        return new DecisionPreview(born, _case.DeathDate, isBeyondRecord, isWeakMatch)
        {
            IsLargeCorrection =
                _decision.Birth is null
                && Math.Abs((Lifespan.Of(born, _case.DeathDate)?.Age.Years - _case.ClaimedAge) ?? 0)
                    > options.LargestCorrectionYears,
            LacksReason = _decision is { Kind: DecisionKind.KeepClaim, Note: null } && _claimLacksDocument,
        };
    }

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

        // A caller that gives no version works from a release, and so knows of no decision made since the last run.
        Decision? unseen = _request.Version is { } version
            ? history.LastOrDefault(earlier => earlier.Id > version)
            : standing.LastOrDefault(earlier =>
                _decision.GivesVerdict
                && earlier.GivesVerdict
                && earlier.Id > _case.AppliedDecision
                && earlier.By != _decision.By
                && !(_case.NeedsAgreement && SecondReview.FindTheSame(earlier, _decision))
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

        Require(
            _decision.Replaces is null || standing.TrueForAll(earlier => earlier.Replaces != _decision.Replaces),
            Refusal.NothingToAttach,
            "That decision is attached already."
        );
        if (_decision.Kind == DecisionKind.Agree)
        {
            CheckAgreement(standing);
        }

        bool undo = _decision.Kind == DecisionKind.Undo;
        Require(!undo || standing.Count > 0, Refusal.NothingToUndo, "This case has no decision to undo.");
        Decision next = _decision with { Follows = last, Undoes = undo ? standing[^1].Id : null };

        // Both cases of a merge must see that it was undone.
        return undo && standing[^1].Kind == DecisionKind.Merge
            ? next with
            {
                CaseKeys = [.. CaseKeys.Union(standing[^1].CaseKeys)],
            }
            : next;
    }

    // The case as the next run will make it: a split or a merge may be waiting for that run.
    private static DeathRecord[] RecordsOf(CaseFile file, StoredCase stored)
    {
        List<DeathRecord> records = [.. file.Sources.Select(source => source.Record)];
        foreach (
            Decision waiting in Decision.Standing(file.History).Where(decision => decision.Id > stored.AppliedDecision)
        )
        {
            records.RemoveAll(record => record.Signature == waiting.SplitRecord);
            if (waiting is { Kind: DecisionKind.Merge, Subject: { } merged })
            {
                records.AddRange([.. merged.Records.Except(records)]);
            }
        }

        return [.. records];
    }

    private void CheckAgreement(List<Decision> standing)
    {
        Decision? awaiting = SecondReview.Awaiting(
            standing.FindAll(earlier => !_file.DecisionsInDoubt.Contains(earlier.Id))
        );
        Require(awaiting is not null, Refusal.NothingToAgree, "No decision on this case lacks a second reviewer.");
        Require(
            !SecondReview.IsOnePerson(awaiting?.By ?? "", _decision.By),
            Refusal.OwnDecision,
            $"{awaiting?.By} made that decision, so someone else must agree to it."
        );
    }

    private PartialDate BirthDateGiven()
    {
        PartialDate claim = _case.ClaimedBirthDate;
        PartialDate documented = _decision switch
        {
            { Birth: { } birth } => Dossier.DateOf(birth),
            { Document: { IsBirthRecord: true, PinsBirthDate: true } certificate } => certificate.ImpliedBirthDate,
            _ => PartialDate.Unknown,
        };
        return _decision.Kind switch
        {
            DecisionKind.KeepClaim => claim,
            DecisionKind.CorrectDate => _decision.BirthDate,
            _ => claim.Overlaps(documented) ? claim.Intersect(documented) : documented,
        };
    }

    private Decision Merging(CaseFile file, CaseDetail detail, Func<string, MergedCase?> otherCase)
    {
        string id = _request.MergedCase?.Trim().ToLowerInvariant() ?? "";
        MergedCase? other = otherCase(id);
        if (
            other is null
            && detail.PossibleDuplicates?.FirstOrDefault(duplicate => duplicate.Keys[0] == id) is { } tooYoung
        )
        {
            other = new MergedCase(
                tooYoung.Keys,
                [file.PossibleDuplicates.First(duplicate => duplicate.CaseId == id).Death.Record]
            );
        }

        if (other is null || id == _case.CaseId)
        {
            throw new DecisionRefusedException(
                Refusal.NothingToMerge,
                $"'{id}' is not the id of another case of {_case.Population}."
            );
        }

        return _decision with
        {
            MergedCase = id,
            CaseKeys = [.. CaseKeys.Union(other.Keys)],
            Subject = new DecisionSubject([.. RecordsOf(file, _case), .. other.Records]),
        };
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
        return found[0];
    }

    private BirthRecord[] Rejected(CaseFile file)
    {
        BirthRecord[] shown = [.. file.Candidates.Select(candidate => candidate.Birth.Record)];
        HashSet<string> ids = [.. shown.Select(birth => birth.SourceId)];
        Require(shown.Length > 0, Refusal.NothingToReject, "This case shows no birth to reject.");
        Require(
            _request.BirthsShown is null || ids.SetEquals(_request.BirthsShown),
            Refusal.BirthsChanged,
            $"The case now shows these births: {string.Join(", ", ids)}. Look at it again."
        );
        return shown;
    }

    private BirthRecord Usable(BirthRecord birth)
    {
        Require(
            birth.BirthDate.IsKnown || birth.ActDate.IsKnown,
            Refusal.BirthHasNoDate,
            $"The birth '{birth.SourceId}' has no date, so it cannot prove an age."
        );
        Possible(birth.BirthDate.IsKnown ? birth.BirthDate : birth.ActDate);
        return birth;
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
}
