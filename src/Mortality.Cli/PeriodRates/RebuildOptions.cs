using System.CommandLine;
using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Estimation;
using Mortality.Estimation.PeriodRates;
using Mortality.Pipeline;

namespace Mortality.Cli.PeriodRates;

/// <summary>The options by which <c>rates population</c> and <c>rates period</c> come to their populations.</summary>
internal sealed class RebuildOptions
{
    public const string Files = "Deaths: counts by Lexis triangle or square, or individuals";

    private readonly Option<string> _population = new("--population")
    {
        Description = "Official populations on 1 January, for the cells that are not rebuilt",
        HelpName = "FILE",
    };
    private readonly Option<double?> _official = new("--official-90-plus")
    {
        Description =
            "The number aged 90+ on the 1 January after the last deaths; needs --sex [default: from --population]",
        HelpName = "NUMBER",
    };

    private readonly Option<int?> _fromAge = new("--from-age")
    {
        Description = "The first age rebuilt [default: 80]",
        HelpName = "AGE",
    };
    private readonly Option<int?> _deathsTo = new("--deaths-to")
    {
        Description = "Leave out the deaths after this year",
        HelpName = "YEAR",
    };

    public IEnumerable<Option> Options => [_population, _official, _fromAge, _deathsTo];

    public static RatesResult<T> Result<T>(
        Sex sex,
        IEnumerable<T> rows,
        RebuiltPopulation population,
        IReadOnlyList<FitWarning> warnings
    )
    {
        JsonObject facts = new()
        {
            ["omega"] = population.Omega,
            ["correction"] = FitJson.SixDigits(population.Correction),
            ["official90Plus"] = FitJson.FourDecimals(population.Official90Plus),
        };
        string tuning = population.Correction is { } c
            ? $" Survivor ratios use c = {c:0.0000}, which gives {population.Official90Plus:N0} aged 90+."
            : "";
        string method = population.Omega is { } omega
            ? $"Omega is {omega}: cohorts born up to "
                + $"{Omega.LastExtinctCohort(omega, population.Deaths.LastYear)} are extinct.{tuning}"
            : "All populations are as given.";
        return new RatesResult<T>(sex, [.. rows], facts, method, warnings);
    }

    public string? PopulationPath(ParseResult parsed) => parsed.GetValue(_population);

    public IEnumerable<(Sex Sex, RebuiltPopulation Population)> Populations(RatesRequest request, bool rebuild)
    {
        ParseResult parsed = request.Parsed;
        PopulationOptions options = new() { Official90Plus = parsed.GetValue(_official), Rebuild = rebuild };
        options = options with { FromAge = parsed.GetValue(_fromAge) ?? options.FromAge };
        string? path = PopulationPath(parsed);
        string? fault = options switch
        {
            { FromAge: < 0 or > AgeRates.OldestAge } => $"--from-age must be from 0 to {AgeRates.OldestAge}.",
            { Official90Plus: not (null or (> 0 and < double.PositiveInfinity)) } =>
                "--official-90-plus must be above 0.",
            { Official90Plus: not null } when request.Sex is null =>
                "--official-90-plus is the total of one sex, so it needs --sex.",
            { Rebuild: false } when path is null => "--no-rebuild needs --population.",
            { Rebuild: false, Official90Plus: not null } => "--official-90-plus has no use with --no-rebuild.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new SettingsException(fault);
        }

        ILookup<Sex, LexisDeaths> deaths = DeathFiles.Deaths(request.Files, request.Reading);
        ILookup<Sex, PopulationCell>? given = path is null ? null : DeathFiles.Populations(path, request.Reading);
        int lastYear = parsed.GetValue(_deathsTo) ?? int.MaxValue;
        foreach (IGrouping<Sex, LexisDeaths> sex in deaths.Where(sex => request.Wants(sex.Key)).OrderBy(sex => sex.Key))
        {
            LexisDeaths[] kept = [.. sex.Where(entry => entry.Year <= lastYear)];
            if (kept.Length > 0)
            {
                yield return (
                    sex.Key,
                    RebuiltPopulation.FromDeaths(kept, options with { Given = [.. given?[sex.Key] ?? []] })
                );
            }
        }
    }
}
