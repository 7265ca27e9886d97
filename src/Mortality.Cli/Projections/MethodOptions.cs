using System.CommandLine;
using Mortality.Estimation.Projections;
using Mortality.Pipeline;

namespace Mortality.Cli.Projections;

/// <summary>The options of <c>project</c> that change the projected rates.</summary>
internal sealed class MethodOptions
{
    private static readonly ProjectionOptions Defaults = new();

    private readonly Option<int?> _lastYear = new("--last-year")
    {
        Description = "The last year to fit, to leave out a shock [default: the last in the files]",
        HelpName = "YEAR",
    };
    private readonly Option<int> _trendYears = new("--trend-years")
    {
        Description = "The years that give the trends",
        HelpName = "N",
        DefaultValueFactory = _ => Defaults.TrendYears,
    };
    private readonly Option<double> _highShare = new("--high-share")
    {
        Description = "The high variant's share of the central pace of fall",
        HelpName = "SHARE",
        DefaultValueFactory = _ => Defaults.HighShare,
    };

    private readonly Option<string> _jumpOff = Choice(
        "--jump-off",
        "Start from the trend line or from the last year's rates [default: fitted]",
        "fitted",
        "observed"
    );
    private readonly Option<bool> _extendRises = new("--extend-rises")
    {
        Description = "Let ages whose mortality rose go on rising, in place of holding them level",
    };
    private readonly Option<string> _tailLaw = Choice(
        "--tail-law",
        "The law variant's law from age 100 [default: kannisto]",
        "kannisto",
        "gompertz",
        "beard"
    );

    public IEnumerable<Option> Options => [_lastYear, _trendYears, _highShare, _jumpOff, _extendRises, _tailLaw];

    public ProjectionOptions Read(ParseResult parsed) =>
        new()
        {
            LastYear = parsed.GetValue(_lastYear),
            TrendYears = parsed.GetValue(_trendYears) is >= 2 and int years
                ? years
                : throw new SettingsException("--trend-years must be 2 or more."),
            HighShare = parsed.GetValue(_highShare) is >= 0 and <= 1 and double share
                ? share
                : throw new SettingsException("--high-share must be from 0 to 1."),
            JumpOff = parsed.GetValue(_jumpOff) is { } jumpOff
                ? Enum.Parse<JumpOff>(jumpOff, ignoreCase: true)
                : Defaults.JumpOff,
            ExtendRises = parsed.GetValue(_extendRises),
            TailLaw = parsed.GetValue(_tailLaw) is { } law
                ? Enum.Parse<TailLaw>(law, ignoreCase: true)
                : Defaults.TailLaw,
        };

    private static Option<string> Choice(string name, string description, params string[] values) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(values);
}
