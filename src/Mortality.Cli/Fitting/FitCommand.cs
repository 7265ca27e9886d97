using System.CommandLine;
using System.Text.Json.Nodes;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Populations;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Tails;
using Mortality.Formats;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Fitting;

internal sealed class FitCommand(HostSetup setup)
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "Individual deaths, counts, or a release's rates.csv", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> _sex = new Option<string>("--sex") { Description = "[default: both together]" }.AcceptOnlyFromAmong("F", "M", "f", "m");
    private readonly Option<string> _cohorts = new("--cohorts") { Description = "Birth years, such as 1883-1901 [default: all]", HelpName = "YEARS" };
    private readonly Option<int?> _fromAge = new("--from-age") { Description = "The first age [default: the youngest in the files]", HelpName = "AGE" };
    private readonly Option<int?> _centre = new("--centre") { Description = "The birth year of no cohort effect [default: the middle one]", HelpName = "YEAR" };
    private readonly Option<string> _deathsFrom = new("--deaths-from") { Description = "The first day on which deaths were listed", HelpName = "DATE" };
    private readonly Option<string> _deathsTo = new("--deaths-to") { Description = "The last day on which they were", HelpName = "DATE" };
    private readonly Option<string> _dateOrder = InputFile.DateOrderOption();
    private readonly Option<bool> _json = Output.JsonOption();

    public Command Create() => new("fit", "Fit models to any file of deaths. Stores nothing.")
    {
        Analysis("laws", "The five laws and the three frailty models, on extinct cohorts.", Laws),
        Analysis("hazards", "Proportional hazards by cohort, sex and population.", Hazards, _centre),
        Analysis("tail", "The time lived past an age, from the deaths between two days.", Tail, _deathsFrom, _deathsTo),
    };

    private static DateOnly? Day(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is not { } text ? null
        : DateOnly.TryParseExact(text, "yyyy-MM-dd", out DateOnly day) ? day
        : throw new SettingsException($"{option.Name} is '{text}', but it must be a day such as 1987-01-01.");

    private static List<Person> Individuals(FitData data) =>
        data.HasTables ? throw new SettingsException("This fit needs individual dates, and a file given holds counts or rates.") : data.People;

    private Command Analysis(string name, string description, Action<ParseResult, FitData, int> fit, params Option[] own)
    {
        Command command = new(name, description) { _files };
        Array.ForEach<Option>([_sex, _cohorts, _fromAge, .. own, _json, _dateOrder, SettingOption.Config()], command.Options.Add);
        command.SetAction(parsed =>
        {
            YearRange? cohorts = parsed.GetValue(_cohorts) is not { } text ? null
                : YearRange.TryParse(text, out YearRange years) ? years
                : throw new SettingsException($"--cohorts is '{text}', but it must be birth years such as 1883-1901.");
            int? fromAge = parsed.GetValue(_fromAge) is < 0 or > 150 ? throw new SettingsException("--from-age must be from 0 to 150.") : parsed.GetValue(_fromAge);
            FitData data = new(parsed.GetValue(_sex)?.ToUpperInvariant() switch { "F" => Sex.Female, "M" => Sex.Male, _ => null }, cohorts);
            ReadOptions reading = InputFile.Options(new ConfigFolder(SettingOption.Apply(parsed, setup).Settings()), parsed.GetValue(_dateOrder));
            foreach (string path in parsed.GetRequiredValue(_files).Distinct())
            {
                data.Read(path, reading);
            }

            fit(parsed, data, fromAge ?? data.YoungestAge ?? 0);
            return ExitCodes.Done;
        });
        return command;
    }

    private void Laws(ParseResult parsed, FitData data, int firstAge)
    {
        LawComparison laws = LawComparison.Fit(data.Rates(firstAge)).WithFrailty();
        laws = laws with { Warnings = [.. laws.Warnings, .. data.ExtinctionWarnings(firstAge)] };
        Show(parsed, laws.ToJson(), () => FitTables.Print(laws));
    }

    private void Hazards(ParseResult parsed, FitData data, int firstAge)
    {
        ILookup<bool, Person> bySexKnown = Individuals(data).ToLookup(person => person.Sex != Sex.Unknown);
        if (bySexKnown.Count == 2)
        {
            StandardError.Say($"{bySexKnown[false].Count():N0} people of unknown sex are left out.");
        }

        HazardComparison hazards = HazardComparison.Fit(bySexKnown[bySexKnown.Contains(true)].Select(person => person.Lifetime), firstAge, parsed.GetValue(_centre));
        hazards = hazards with { Warnings = [.. hazards.Warnings, .. data.ExtinctionWarnings(firstAge)] };
        Show(parsed, hazards.ToJson(), () => FitTables.Print(hazards));
    }

    private void Tail(ParseResult parsed, FitData data, int threshold)
    {
        (DateOnly? from, DateOnly? to) = (Day(parsed, _deathsFrom), Day(parsed, _deathsTo));
        if (from > to || Individuals(data).Exists(person => !person.Died || person.Entry is not null))
        {
            throw new SettingsException(from > to ? "--deaths-to comes before --deaths-from." : "fit tail takes a list of deaths. For a follow-up with entries or survivors, use fit hazards.");
        }

        TailComparison tail = TailComparison.Fit(data.People.Select(person => person.Life), threshold, from, to);
        tail = to is null ? tail with { Warnings = [.. tail.Warnings, .. data.ExtinctionWarnings(threshold)] } : tail;
        Show(parsed, tail.ToJson(), () => FitTables.Print(tail));
    }

    private void Show(ParseResult parsed, JsonObject json, Action forPeople) => Output.Print(json, parsed.GetValue(_json), _ => forPeople());
}
