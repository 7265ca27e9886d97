using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Storage.Tests;

namespace Mortality.Pipeline.Tests.Following;

/// <summary>A study of invented deaths, and its desk.</summary>
internal sealed class Study(bool onServer = false) : IDisposable
{
    public const string Header = "id,surname,given_names,sex,birth_date,death_date,death_place_code,act_number\n";

    public Desk Desk { get; } =
        new(onServer ? new ServerDatabase() : null) { Settings = { ["Estimation:Simulations"] = "0" } };

    public ReviewDesk Review => new(Desk.Database, TimeProvider.System);

    /// <summary>Of the last run, by death id.</summary>
    public Dictionary<string, Dictionary<string, string>> Cases { get; private set; }

    public Task ReissueAsync(params string[] rows)
    {
        Desk.Put("isle/deaths/a.csv", Header + string.Concat(rows.Select(row => row + "\n")));
        return RunAsync();
    }

    public async Task RunAsync(string population = "isle")
    {
        Assert.Empty((await Desk.RunAsync()).Manifest.Failures);
        Cases = Desk.Table($"{population}/cases.csv").ToDictionary(row => row["death_id"]);
    }

    public string Verdict(string deathId) => Cases[deathId]["verdict"];

    public CaseFile Case(string deathId) => Review.Case(Cases[deathId]["case_id"]);

    public Decision Decide(string deathId, DecisionKind kind, Func<DecisionRequest, DecisionRequest> detail = null)
    {
        DecisionRequest request = new(Cases[deathId]["case_id"], kind, "Ada");
        return Review.Decide(detail?.Invoke(request) ?? request);
    }

    public void Dispose() => Desk.Dispose();
}
