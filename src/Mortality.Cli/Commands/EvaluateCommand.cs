using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Linkage.Evaluation;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Commands;

internal static class EvaluateCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<string> links = FileOption("--links", "What link wrote, or a release's links.csv");
        Option<string> truth = FileOption("--truth", "Score the links against this file of death_id, birth_id");
        Option<int?> sample = new("--sample") { Description = "Draw this many links to check by eye", HelpName = "N" };
        Option<string> output = FileOption("--out", "Where to write the sample");
        Option<int> seed = new("--seed")
        {
            Description = "The same seed draws the same sample",
            HelpName = "S",
            DefaultValueFactory = _ => 1,
        };
        Option<string> deaths = FileOption("--deaths", "Show these death records in the sample");
        Option<string> births = FileOption("--births", "Show these birth records in the sample");
        Option<string> marked = FileOption(
            "--checked",
            "Estimate precision from a sample whose same_person column is filled in"
        );
        Option<string> dateOrder = InputFile.DateOrderOption();
        Option<bool> json = Output.JsonOption();
        Command command = new("evaluate", "Score links against the truth, or by a sample where there is none.")
        {
            links,
            truth,
            sample,
            output,
            seed,
            deaths,
            births,
            marked,
            json,
            dateOrder,
            SettingOption.Config(),
        };
        command.SetAction(parsed =>
        {
            string? linksPath = parsed.GetValue(links);
            string? truthPath = parsed.GetValue(truth);
            string? checkedPath = parsed.GetValue(marked);
            string? samplePath = parsed.GetValue(output);
            int? sampleSize = parsed.GetValue(sample);
            bool asksForSample = sampleSize is not null || samplePath is not null;
            if (linksPath is not null && truthPath is not null && checkedPath is null && !asksForSample)
            {
                Output.Print(Score(linksPath, truthPath), parsed.GetValue(json), Print);
            }
            else if (checkedPath is not null && linksPath is null && truthPath is null && !asksForSample)
            {
                Output.Print(
                    ClericalSample.Estimate(EvaluationFiles.ReadChecked(InputFile.Existing(checkedPath))),
                    parsed.GetValue(json),
                    Print
                );
            }
            else if (
                linksPath is not null
                && samplePath is not null
                && sampleSize > 0
                && truthPath is null
                && checkedPath is null
            )
            {
                List<SampledLink> drawn = Draw(linksPath, sampleSize.Value, parsed.GetValue(seed), samplePath);
                ReadOptions reading = InputFile.Options(
                    new ConfigFolder(SettingOption.Apply(parsed, setup).Settings()),
                    parsed.GetValue(dateOrder)
                );
                WriteSample(drawn, samplePath, parsed.GetValue(deaths), parsed.GetValue(births), reading);
            }
            else
            {
                throw new SettingsException(
                    "Give --links with --truth, or --links with --sample N and --out, or --checked alone."
                );
            }

            return ExitCodes.Done;
        });
        return command;
    }

    private static Option<string> FileOption(string name, string description) =>
        new(name) { Description = description, HelpName = "FILE" };

    private static LinkScores Score(string linksPath, string truthPath)
    {
        List<ProposedLink> links = EvaluationFiles.ReadLinks(InputFile.Existing(linksPath));
        Dictionary<string, TrueLink> truth = EvaluationFiles.ReadTruth(InputFile.Existing(truthPath));
        if (links.Any(link => truth.ContainsKey(link.DeathId)))
        {
            return LinkScores.Of(links, truth);
        }

        throw new IOException($"No death_id of {linksPath} is in {truthPath}. Are they about the same register?");
    }

    // A file that exists may already hold someone's checking.
    private static List<SampledLink> Draw(string linksPath, int size, int seed, string samplePath)
    {
        if (Path.Exists(samplePath))
        {
            throw new SettingsException($"{samplePath} exists already. Name a new file for the sample.");
        }

        return ClericalSample.Draw(EvaluationFiles.ReadLinks(InputFile.Existing(linksPath)), size, seed);
    }

    private static void WriteSample(
        List<SampledLink> drawn,
        string path,
        string? deathsPath,
        string? birthsPath,
        ReadOptions reading
    )
    {
        var deaths = Find(
            deathsPath,
            reading with
            {
                Kind = RecordKind.Deaths,
            },
            [.. drawn.Select(row => row.Link.DeathId)]
        );
        var births = Find(
            birthsPath,
            reading with
            {
                Kind = RecordKind.Births,
            },
            [.. drawn.Select(row => row.Link.CandidateId)]
        );
        Output.WriteFile(path, EvaluationFiles.Sample(drawn, deaths, births).WriteTo, forSpreadsheet: true);
        Output.Line(
            $"Drew {drawn.Count:N0} links into {path}. "
                + $"Write yes or no under same_person, then run: mortality evaluate --checked {path}"
        );
    }

    private static Dictionary<string, PersonRecord> Find(string? path, ReadOptions options, HashSet<string?> ids)
    {
        using InputFile? file = path is null ? null : new InputFile(path, options);
        return (file?.Records() ?? [])
            .OfType<PersonRecord>()
            .Where(person => ids.Contains(person.SourceId))
            .DistinctBy(person => person.SourceId)
            .ToDictionary(person => person.SourceId);
    }

    private static void Print(LinkScores scores)
    {
        double?[] shares =
        [
            scores.Precision,
            scores.Recall,
            scores.F1,
            scores.Review,
            scores.WrongYearRecall,
            scores.ElderSiblingLinked,
        ];
        Output.Table(
            ["Deaths", "Precision", "Recall", "F1", "Review", "Wrong-year recall", "Elder sibling linked"],
            [
                [$"{scores.Deaths:N0}", .. shares.Select(Share)],
            ]
        );
        Output.Table(
            ["Date error", "Deaths", "Recall", "Wrongly linked"],
            scores.ByDateError.Select(kind =>
                new[] { kind.DateError, $"{kind.Deaths:N0}", Share(kind.Recall), Share(kind.WronglyLinked) }
            )
        );
        Output.Table(
            ["Probability", "Candidates", "Mean", "Right"],
            scores.Calibration.Select(band =>
                new[]
                {
                    $"{band.From:0.00} to {band.To:0.00}",
                    $"{band.Candidates:N0}",
                    Share(band.MeanProbability),
                    Share(band.Right),
                }
            )
        );
    }

    private static void Print(SampleEstimate estimate)
    {
        Output.Table(
            ["Stratum", "Deaths", "Checked", "Right", "95% interval"],
            estimate.Strata.Select(s =>
                new[]
                {
                    s.Stratum,
                    $"{s.Deaths:N0}",
                    $"{s.Checked:N0}",
                    Share(s.Right),
                    $"{s.Low:0.000} to {s.High:0.000}",
                }
            )
        );
        Output.Line(
            $"Precision {Share(estimate.Precision)}. "
                + $"Recall among the candidates found {Share(estimate.RecallAmongCandidates)}."
        );
    }

    private static string Share(double? value) => value is null ? "-" : $"{value:0.0000}";
}
