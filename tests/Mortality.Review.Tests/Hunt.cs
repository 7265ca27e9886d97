using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Review;
using Mortality.Pipeline.Tests;

namespace Mortality.Review.Tests;

/// <summary>A study of invented deaths with no register of births. Each claims to have died at 111.</summary>
internal sealed class Hunt : IDisposable
{
    public const string Header = "id,surname,given_names,sex,birth_date,birth_place,death_date,death_place\n";

    private Dictionary<string, Dictionary<string, string>> _cases;

    public Desk Study { get; } = new() { Settings = { ["Estimation:Simulations"] = "0" } };

    public ReviewDesk Desk => new(Study.Database, TimeProvider.System);

    public static EvidenceRecord RightCertificate { get; } =
        new()
        {
            Kind = "birth",
            Surname = "Ravenac",
            GivenNames = "Eudoxie Perpétue",
            Sex = Sex.Female,
            BirthDate = PartialDate.Of(1880, 3, 14),
            Date = PartialDate.Of(1880, 3, 15),
            Place = new Place("Val-Neuf"),
        };

    public Dictionary<string, string> this[string deathId] => _cases[deathId];

    public Task StartAsync(string settings = "{}", string births = null)
    {
        Study.Put("isle/population.json", settings);
        Study.Put(
            "isle/deaths/a.csv",
            Header + "d1,RAVENAC,EUDOXIE PERPETUE,F,1880-03-14,VAL-NEUF,1991-06-01,Port-Bas\n"
        );
        if (births is not null)
        {
            PutBirths(births);
        }

        return RunAsync();
    }

    public void PutBirths(string rows) =>
        Study.Put("isle/births/a.csv", $"id,surname,given_names,sex,birth_date,birth_place\n{rows}\n");

    public async Task RunAsync()
    {
        Assert.Empty((await Study.RunAsync()).Manifest.Failures);
        _cases = Study.Table("isle/cases.csv").ToDictionary(row => row["death_id"]);
    }

    public DecisionRequest Request(DecisionKind kind, string by = "Ada") => new(this["d1"]["case_id"], kind, by);

    public Decision Decide(DecisionKind kind, string by = "Ada") =>
        Desk.Decide(Request(kind, by) with { Version = Desk.Case(this["d1"]["case_id"]).Summary.Version });

    public Decision Enter(EvidenceRecord certificate, CertificateDetails details = null, string by = "Ada") =>
        Desk.Decide(Request(DecisionKind.AddDocument, by) with { Document = certificate, Certificate = details });

    public int OpenCases() => Desk.Queue(new QueueQuery()).Total;

    public void Dispose() => Study.Dispose();
}
