using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Merging;
using Mortality.Storage.Review;

namespace Mortality.Pipeline.Following;

/// <summary>
/// Moves each mark of a request to its person's case of today. It searches apart from the decisions, since the records
/// that are sought together compete for their successors.
/// </summary>
/// <param name="caseIds">In rising order.</param>
internal sealed class MarkFollower(PopulationContext context, MergedDeaths deaths, CaseKey[] caseIds)
{
    private readonly HashSet<RecordNumber<DeathRecord>> _splitOff =
    [
        .. Decision
            .Standing(context.Inputs.Decisions)
            .SelectMany(deaths.Subjects.SplitOff)
            .Select(successor => successor.Number),
    ];

    public void Run()
    {
        RequestStore store = new(context.Run.Database);
        List<RequestMark> marks = store.OfPopulation(context.Inputs.Name);
        if (marks.TrueForAll(IsPlainlyInPlace))
        {
            return;
        }

        FoundSubjects found = new SubjectFinder(
            context.Inputs.IdSeed,
            deaths.Records,
            deaths.Records.ReadMergeKeys(),
            deaths.Placeholders
        ).Find(marks.Select(mark => mark.Subject));
        Dictionary<RecordNumber<DeathRecord>, DeathPosition> positions = deaths.PositionsOf(
            found.All.Select(successor => successor.Number)
        );
        Dictionary<int, string> moved = [];
        foreach (RequestMark mark in marks.Where(mark => !IsPlainlyInPlace(mark)))
        {
            string today =
                DeathOf(mark, found, positions) is { } death && IsCase(death) ? deaths[death].Id.ToString() : "";
            if (today != mark.CaseId)
            {
                moved[mark.Id] = today;
            }
        }

        if (moved.Count > 0)
        {
            store.Move(moved, context.Cancellation);
        }
    }

    private bool IsCase(DeathPosition death) => Array.BinarySearch(caseIds, deaths[death].Id) >= 0;

    private DeathPosition? ById(RequestMark mark) => mark.CaseId == "" ? null : deaths.Find(mark.CaseId);

    // On most nights every mark is, and the keys of the whole register need not be read.
    private bool IsPlainlyInPlace(RequestMark mark)
    {
        if (ById(mark) is not { } death || deaths[death].Id.ToString() != mark.CaseId || !IsCase(death))
        {
            return false;
        }

        HashSet<string> today = [.. deaths.Read(death).Sources.Select(record => record.Signature)];
        return (mark.Subject?.Records ?? []).All(record => today.Contains(record.Signature));
    }

    private DeathPosition? DeathOf(
        RequestMark mark,
        FoundSubjects found,
        Dictionary<RecordNumber<DeathRecord>, DeathPosition> positions
    )
    {
        if (mark.Subject is not { Records: [_, ..] records })
        {
            return ById(mark);
        }

        // The rest of a case keep its marks, and a record that is split off starts without any.
        DeathRecord[] kept = Array.FindAll(records, record =>
            !found.Of(record).Any(successor => _splitOff.Contains(successor.Number))
        );
        DeathPosition[] clear =
        [
            .. (kept.Length > 0 ? kept : records)
                .SelectMany(found.Of)
                .Where(successor => successor.Match.Continuity >= Continuity.Redated)
                .Select(successor => positions[successor.Number])
                .Distinct(),
        ];
        return clear is [var only] ? only : null;
    }
}
