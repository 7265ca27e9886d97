using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Pipeline.Settings;
using Mortality.Pipeline.Tests;
using Mortality.Review;
using Mortality.Review.Requests;
using Mortality.Review.Requests.Letters;
using Mortality.Storage.Tests;

namespace Mortality.Cli.Tests.Requests;

/// <summary>
/// A study of invented people, from an INSEE file alone. Each is known here by the act of their death.
/// </summary>
internal sealed class Hunt : IDisposable
{
    public const string Orvel = "ORVEL*AGLAE MARIE/;2;18900301;29019;BREST;;20020114;75114;1";
    public const string Tassin = "TASSIN*SIDONIE/;2;18910502;29019;BREST;;20020620;29019;2";
    public const string Lumeau = "=LUMEAU*ZELIE <B>/;2;18920703;91228;EVRY;;20020920;91228;3";
    public const string TooYoung = "BRIZAC*OCTAVIE/;2;18960804;29019;BREST;;20020921;29019;4";

    private const string Header =
        "nomprenom;sexe;datenaiss;lieunaiss;commnaiss;paysnaiss;datedeces;lieudeces;actedeces\n";

    public Hunt(bool onServer = false)
    {
        Study = new Desk(onServer ? new ServerDatabase() : null) { Settings = { ["Estimation:Simulations"] = "0" } };
        Study.Put("isle/population.json", """{ "minAge": 105, "validateFromAge": 110 }""");
    }

    public Desk Study { get; }

    public int DaysLater { get; set; }

    public RequestDesk Requests => new(Study.Database, new Later(DaysLater), new(), Config, Placeholders.None);

    public LetterWriter Writer => new(Requests, Config, new() { Sender = "Institut|1 rue Basse" }, TimeProvider.System);

    public ReviewDesk Review => new(Study.Database, TimeProvider.System);

    private RequestConfig Config => new(Study.StudySettings, Study.Database);

    public async Task IssueAsync(params string[] lines)
    {
        Study.Put("isle/deaths/deces.csv", Header + string.Join('\n', lines) + "\n");
        Assert.Empty((await Study.RunAsync()).Manifest.Failures);
    }

    public List<RequestRow> List(RequestQuery query = null) => Requests.Rows((query ?? new()).Apply(Requests.All()));

    /// <summary>Such as "1 Requested Overdue", in order of act.</summary>
    public string[] States() =>
        [
            .. List()
                .Select(row => $"{row.Death.ActNumber} {row.Request.State} {row.Request.Alert}".Replace(" None", ""))
                .Order(StringComparer.Ordinal),
        ];

    public string Id(string surname) =>
        Review.Queue(new QueueQuery { State = QueueState.All }).Cases.Single(one => one.Surname == surname).CaseId;

    public void EnterCertificate(string surname, PartialDate born) =>
        Review.Decide(
            new DecisionRequest(Id(surname), DecisionKind.AddDocument, "Bruno")
            {
                Document = new EvidenceRecord
                {
                    Kind = "birth",
                    Date = born,
                    BirthDate = born,
                },
            }
        );

    public void Dispose() => Study.Dispose();

    private sealed class Later(int days) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddDays(days);
    }
}
