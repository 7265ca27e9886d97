using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Domain.Populations;
using Mortality.Estimation.Projections;
using Mortality.Pipeline;

namespace Mortality.Cli.Projections;

/// <summary>The options of <c>project</c> that choose among its tables.</summary>
internal sealed class TableSelection
{
    private const string Wanted = "a year, or years such as 2030-2050";

    private readonly Option<string[]> _variants = new Option<string[]>("--variant")
    {
        Description = "May be repeated [default: all]",
    }.AcceptOnlyFromAmong("central", "low", "high", "law");

    private readonly YearsOption _years = new("--year", "Only these projected years, such as 2030-2050", Wanted);
    private readonly YearsOption _cohorts = new("--cohort", "Only these years of birth", Wanted);
    private readonly Option<bool> _rows = new("--tables") { Description = "Give whole life tables, age by age" };

    public IEnumerable<Option> Options => [_variants, _years.Option, _cohorts.Option, _rows];

    public bool WithRows(ParseResult parsed) => parsed.GetValue(_rows);

    public bool NamesYears(ParseResult parsed) => (_years.Read(parsed) ?? _cohorts.Read(parsed)) is not null;

    public VariantTable[] Select(ParseResult parsed, Projection projection)
    {
        IEnumerable<Variant> variants = parsed.GetValue(_variants) is { Length: > 0 } names
            ? names.Select(name => Enum.Parse<Variant>(name, ignoreCase: true)).Distinct()
            : projection.Variants;
        VariantTable[] all = [.. VariantTable.Along(projection, variants)];
        if (!NamesYears(parsed))
        {
            return all;
        }

        return
        [
            .. Within(parsed, _years, [.. all.Where(table => table.Cohort is null)], "projected years"),
            .. Within(parsed, _cohorts, [.. all.Where(table => table.Cohort is not null)], "completed cohorts"),
        ];
    }

    private static VariantTable[] Within(ParseResult parsed, YearsOption option, VariantTable[] tables, string what)
    {
        if (option.Read(parsed) is not { } years)
        {
            return [];
        }

        string known = tables.Length > 0 ? YearRange.Describe(tables.Select(table => table.Year)) : "none";
        if (Array.FindAll(tables, table => years.Contains(table.Year)) is { Length: > 0 } chosen)
        {
            return chosen;
        }

        throw new SettingsException(
            $"{option.Option.Name} is {years}, but the {what} are {known}. A later --to gives later ones."
        );
    }
}
