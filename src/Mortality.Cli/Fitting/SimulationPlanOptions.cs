using System.CommandLine;
using Mortality.Estimation;
using Mortality.Pipeline;

namespace Mortality.Cli.Fitting;

internal sealed class SimulationPlanOptions
{
    private const int Most = 1_000_000;

    private readonly Option<int> _count = new("--simulations")
    {
        Description = "Samples to draw; 0 for none",
        HelpName = "N",
        DefaultValueFactory = _ => new SimulationPlan().Count,
    };
    private readonly Option<int> _seed = new("--seed")
    {
        Description = "The same seed gives the same samples",
        HelpName = "N",
        DefaultValueFactory = _ => new SimulationPlan().Seed,
    };

    public IEnumerable<Option> Options => [_count, _seed];

    /// <summary>Null for <c>--simulations 0</c>.</summary>
    public SimulationPlan? Plan(ParseResult parsed) =>
        parsed.GetValue(_count) switch
        {
            < 0 or > Most => throw new SettingsException($"--simulations must be from 0 to {Most:N0}."),
            0 => null,
            int count => new SimulationPlan(count, parsed.GetValue(_seed)),
        };
}
