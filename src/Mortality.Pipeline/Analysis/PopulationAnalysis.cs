using System.Text.Json;
using Microsoft.Extensions.Logging;
using Mortality.Cohorts;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Fitting;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Pipeline.Work;
using Mortality.Reports;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Pipeline.Analysis;

/// <summary>From a population's stored facts to its conclusions: merge, link, judge, select, fit. No stage holds all the records at once.</summary>
internal sealed class PopulationAnalysis(
    StudyDatabase database,
    StudySettings settings,
    LinkageContext linkage,
    WorkFolder work
)
{
    // A study's window moves every month, and no verdict depends on it.
    private static readonly string[] NoBearingOnVerdicts = ["deathsFrom", "deathsTo", "note", "centre"];

    private readonly ExtractStore _extracts = new(database);
    private readonly CaseStore _cases = new(database);
    private readonly ILogger _logger = linkage.Logger;

    public static WorkFolder FolderOf(WorkFolder work, string population) =>
        work.Folder("populations").Folder(population);

    /// <summary>Also files the cases for the desk, and writes the population's files into the draft. Both are whole once the chores are finished.</summary>
    public PopulationResult Run(
        PopulationInputs inputs,
        ReleaseDraft draft,
        Chores chores,
        bool retrain,
        CancellationToken cancellation
    )
    {
        Population population = inputs.Settings.Population;
        (Memo judgements, CohortStudy study, FileAccount[] files, LinkageModel? model, string[] notices) = Conclude(
            inputs,
            chores,
            retrain,
            cancellation
        );
        chores.Start(() =>
        {
            using (judgements)
            using (Stage.Start(_logger, inputs.Name, "case files"))
            {
                CaseFiles.Write(draft, population, study, judgements);
            }
        });
        using Stage stage = Stage.Start(_logger, inputs.Name, "fits");
        FitStage fits = new(settings.Estimation);
        PopulationResult result = new()
        {
            Population = study.Population,
            Study = study,
            Files = files,
            Fits = [.. CohortStudy.Sexes.Select(sex => fits.Laws(study, sex))],
            Lifetimes = fits.Lifetimes(study),
            LinkageModel = model,
            Notices = notices,
        };
        PopulationFiles.Write(draft, result);
        return result;
    }

    /// <summary>Merges and links, as far as is needed for any case to be judged.</summary>
    public Docket Open(PopulationInputs inputs, bool retrain, CancellationToken cancellation)
    {
        Population population = inputs.Settings.Population;
        RecordCache cache = new(work, _extracts);
        RecordShelf<DeathRecord> deaths = cache.Deaths(inputs.Extracts, cancellation);
        RecordShelf<BirthRecord> births = cache.Births(inputs.Extracts, cancellation);
        Links? links = null;
        try
        {
            using LinkageStage stage = new(population, births, FolderOf(work, inputs.Name), linkage, cancellation);
            stage.Prepare(deaths.Digest, retrain);
            Roll roll = Timed(inputs, "merge", () =>
                RollCall.Make(inputs.Name, deaths, Decision.Standing(inputs.Decisions), inputs.Opposition)
            );
            (links, LinkageModel? model) = stage.Link(roll);
            return Timed(inputs, "dossiers", () => Gather(inputs, roll, links, model, cancellation));
        }
        catch
        {
            Array.ForEach<IDisposable?>([links, deaths, births], opened => opened?.Dispose());
            throw;
        }
    }

    public JudgingStage Bench(PopulationInputs inputs, Docket docket)
    {
        var protocol = inputs.Settings.Values.Where(setting => !NoBearingOnVerdicts.Contains(setting.Key));
        return new JudgingStage(
            inputs,
            docket,
            settings.Validation,
            Digest
                .Of(WorkFolder.Build)
                .With(linkage.OptionsHash)
                .With(JsonSerializer.Serialize(new { protocol, settings.Validation }))
        );
    }

    private static (CaseOutline[] Outlines, IEnumerable<(int, int)> Births) Read(Docket docket, Memo judgements)
    {
        Memo.Reader reader = judgements.NewReader();
        var outlines = new CaseOutline[docket.Cases.Length];
        List<long> births = new(outlines.Length);
        for (int slot = 0; slot < outlines.Length; slot++)
        {
            Judgement judgement = new(reader[slot]);
            outlines[slot] = judgement.Outline(docket.Roll[docket.Cases[slot]].Id);
            if (judgement.Birth is var (extract, line))
            {
                births.Add(((long)extract << 32) | (uint)line);
            }
        }

        // Sorted numbers take a fraction of the memory of a set.
        births.Sort();
        return (
            outlines,
            births
                .Where((birth, i) => i == 0 || birth != births[i - 1])
                .Select(birth => ((int)(birth >> 32), (int)birth))
        );
    }

    private Docket Gather(
        PopulationInputs inputs,
        Roll roll,
        Links links,
        LinkageModel? model,
        CancellationToken cancellation
    )
    {
        bool IsCase(int position) => inputs.Settings.Population.IsCase(roll[position].ClaimedAge);

        int[] cases = [.. Enumerable.Range(0, roll.Count).Where(IsCase)];
        Testimonies testimonies = new(
            roll,
            cases,
            links,
            Stored<EvidenceRecord>(inputs, RecordKind.Evidence, cancellation),
            model,
            linkage.Options,
            cancellation
        );
        return new Docket(
            roll,
            cases,
            links,
            new CaseDecisions(inputs.Decisions, roll, IsCase, links),
            testimonies,
            model
        );
    }

    // The docket ends here, so that its memory is free for what follows.
    private (Memo, CohortStudy, FileAccount[], LinkageModel?, string[]) Conclude(
        PopulationInputs inputs,
        Chores chores,
        bool retrain,
        CancellationToken cancellation
    )
    {
        Population population = inputs.Settings.Population;
        using Background<List<(ulong, ulong)>> filed = new(() =>
            Timed(inputs, "filed cases", () => _cases.Digests(inputs.Name, cancellation))
        );
        using Docket docket = Open(inputs, retrain, cancellation);
        Memo judgements = Timed(inputs, "judging", () =>
            Bench(inputs, docket)
                .Run(
                    FolderOf(work, inputs.Name).Folder("cases"),
                    _cases,
                    filed.Result,
                    due => _logger.Judging(inputs.Name, due, docket.Cases.Length),
                    chores,
                    cancellation
                )
        );
        try
        {
            using Stage stage = Stage.Start(_logger, inputs.Name, "cohorts");
            (CaseOutline[] outlines, IEnumerable<(int, int)> births) = Read(docket, judgements);
            CohortStudy study = new(
                population,
                outlines,
                [.. Stored<DeathCount>(inputs, RecordKind.Counts, cancellation)]
            );
            Ledger ledger = new(docket, study, births);
            FileAccount[] files =
            [
                .. inputs.Extracts.Select(extract =>
                    ledger.Account(extract, _extracts.Read<RowProblem>([extract], cancellation))
                ),
            ];
            IEnumerable<string> notices = Notices.About(
                population,
                study,
                docket.Model,
                inputs.Extracts.ToLookup(current => current.Extract.Kind)
            );
            return (
                judgements,
                study,
                files,
                docket.Model,
                [.. notices, .. Notices.AboutDecisions(docket.Decisions.Lost)]
            );
        }
        catch
        {
            judgements.Dispose();
            throw;
        }
    }

    private IEnumerable<T> Stored<T>(PopulationInputs inputs, RecordKind kind, CancellationToken cancellation)
        where T : SourceRecord =>
        _extracts.Read<T>(inputs.Extracts.Where(current => current.Extract.Kind == kind), cancellation);

    private T Timed<T>(PopulationInputs inputs, string name, Func<T> step)
    {
        using Stage stage = Stage.Start(_logger, inputs.Name, name);
        return step();
    }
}
