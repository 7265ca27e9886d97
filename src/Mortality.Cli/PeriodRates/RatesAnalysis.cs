using System.CommandLine;
using System.Text.Json.Nodes;
using Mortality.Cli.Analyses;
using Mortality.Domain;
using Mortality.Domain.Populations;
using Mortality.Estimation;
using Mortality.Formats;
using Mortality.Reports.Charts;

namespace Mortality.Cli.PeriodRates;

/// <summary>What all the subcommands of <c>rates</c> are asked.</summary>
internal sealed record RatesRequest(ParseResult Parsed, string[] Files, ReadOptions Reading, Sex? Sex, YearRange? Years)
{
    public bool Wants(Sex sex) => Sex is null || Sex == sex;

    public bool Shows(int year) => Years?.Contains(year) != false;
}

/// <summary>The cells of one sex.</summary>
/// <param name="Facts">What the JSON gives beside them.</param>
/// <param name="Method">The same for people.</param>
internal sealed record RatesResult<T>(
    Sex Sex,
    IReadOnlyList<T> Rows,
    JsonObject Facts,
    string Method,
    IReadOnlyList<FitWarning> Warnings
)
{
    public string Who => SexOption.People(Sex);

    public string ChartName(string subject) => $"{subject}-{Who.Replace(' ', '-')}";
}

/// <summary>A subcommand of <c>rates</c>.</summary>
/// <typeparam name="T">Its figures for one year and age.</typeparam>
internal abstract class RatesAnalysis<T>
{
    public abstract string Name { get; }

    public abstract string Description { get; }

    /// <summary>What its files must hold.</summary>
    public abstract string Files { get; }

    /// <summary>What it gives, in the plural.</summary>
    public abstract string Figures { get; }

    public abstract IEnumerable<Option> Options { get; }

    /// <summary>The file that it reads besides its arguments, if any.</summary>
    public virtual string? PopulationPath(ParseResult parsed) => null;

    public abstract IEnumerable<RatesResult<T>> Run(RatesRequest request);

    public abstract CellColumns<T> Columns(RatesRequest request);

    public abstract void Print(RatesRequest request, RatesResult<T> result);

    public abstract IEnumerable<Chart> Charts(RatesRequest request, RatesResult<T> result);
}
