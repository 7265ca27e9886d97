using System.Collections.Concurrent;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Following;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
using Mortality.Review;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Pipeline.Validating;

/// <param name="Results">Holds every case of the set.</param>
internal sealed record ValidatedCases(CaseSet Set, ICaseCache Results);

/// <summary>Gives a verdict to each case whose inputs have changed, and brings the desk's rows up to date.</summary>
internal sealed class ValidationStage(PopulationContext context) : IDisposable
{
    // The cache is saved after this many, which is the most work that a killed run loses.
    private const int CasesPerSave = 20_000;

    // Few enough that their rows are stored and forgotten before the garbage collector has to move them.
    private const int CasesPerBatch = 2500;

    private const int CasesPerTask = 50;

    private readonly StoredCases _stored = new(context);

    public ValidatedCases Run(MergedDeaths deaths, DeathLinks links)
    {
        context.StartStep("gathering the cases");
        CaseSet cases = new(context, deaths, links);
        using StageTimer timer = context.Time("judging");
        ICaseCache results = context.Cache.OpenCases(cases);
        _stored.CompareWith(cases.Ids, results);

        CaseSlot[] due = CaseSlot.Where(cases.Count, slot => !_stored.IsCurrent(slot) || !results.Has(slot));
        context.Run.Logger.Judging(context.Inputs.Name, due.Length, cases.Count);
        _stored.Update(Validate(cases, due, results), due.Length, cases.Decisions.Placements);

        results.Complete();

        // Last, so that it also moves the marks that were made during the run.
        new MarkFollower(context, deaths, cases.Ids).Run();
        return new ValidatedCases(cases, results);
    }

    public void Dispose() => _stored.Dispose();

    // The cases are validated as this is enumerated. It gives the rows of those that the database lacks.
    private IEnumerable<(StoredCase, StoredCaseDetail)> Validate(CaseSet cases, CaseSlot[] due, ICaseCache results)
    {
        ProgressStep step = context.StartStep("judging", "cases", due.Length);
        foreach (CaseSlot[] slots in due.Chunk(CasesPerSave))
        {
            foreach (CaseSlot[] batch in slots.Chunk(CasesPerBatch))
            {
                foreach ((StoredCase, StoredCaseDetail)? rows in ValidateBatch(cases, batch, results))
                {
                    if (rows is not null)
                    {
                        yield return rows.Value;
                    }
                }

                step.Advance(batch.Length);
            }

            results.Save();
        }
    }

    private (StoredCase, StoredCaseDetail)?[] ValidateBatch(CaseSet cases, CaseSlot[] batch, ICaseCache results)
    {
        var rows = new (StoredCase, StoredCaseDetail)?[batch.Length];
        ParallelOptions parallel = new()
        {
            CancellationToken = context.Cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.ForEach(Partitioner.Create(0, batch.Length, CasesPerTask), parallel, range =>
        {
            for (int i = range.Item1; i < range.Item2; i++)
            {
                CaseInputs inputs = cases.InputsOf(batch[i]);
                Case validated = cases.Validate(inputs);
                CaseVersion version = results.Add(batch[i], validated);
                if (!_stored.IsCurrent(batch[i]))
                {
                    rows[i] = CaseRows.Rows(
                        context.Inputs.Name,
                        validated,
                        inputs.LastDecision,
                        inputs.IsOpposed,
                        version
                    );
                }
            }
        });
        return rows;
    }
}
