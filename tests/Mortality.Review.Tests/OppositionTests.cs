using System.Text.Json;
using Mortality.Domain.Review;
using Mortality.Pipeline;
using Mortality.Pipeline.Tests;
using Mortality.Validation.Review;

namespace Mortality.Review.Tests;

public sealed class OppositionTests : IDisposable
{
    private const string Published = """
        "nomprenom";"sexe";"datenaiss";"lieunaiss";"commnaiss";"paysnaiss";"datedeces";"lieudeces";"actedeces"
        "QUENNEVILLE*LEOCADIE/";"2";"18840514";"01902";"VAL-NEUF";"";"19960903";"01901";"000000112"
        "THIBAUDEAU*PERPETUE/";"2";"18890211";"01902";"VAL-NEUF";"";"19960903";"01901";"113"

        """;

    private readonly Desk _study = new();

    public void Dispose() => _study.Dispose();

    [Fact]
    public async Task An_opposed_death_still_counts_and_is_named_nowhere()
    {
        _study.Put("isle/deaths/deces.csv", Published);
        _study.Put(
            "isle/births/births.csv",
            "surname,given_names,sex,birth_date,birth_place\nQuenneville,Léocadie,F,1894-05-14,Val-Neuf\n"
        );
        await _study.RunAsync();
        var desk = new ReviewDesk(_study.Database, TimeProvider.System);
        CaseSummary before = Assert.Single(desk.Queue(new QueueQuery { Search = "Quenneville" }).Cases);
        desk.Decide(new DecisionRequest(before.CaseId, DecisionKind.Accept, "Ada") { BirthId = before.BirthId });

        _study.Put(
            "isle/deaths/opposition.csv",
            "\uFEFFDate de décès;Code du lieu de décès;Numéro d'acte de décès\r\n19960903;1901;112\r\n"
        );
        await _study.RunAsync();

        CaseFile file = desk.Case(before.CaseId);
        var conflict = Assert.Throws<DecisionRefusedException>(() =>
            desk.Check(new DecisionRequest(before.CaseId, DecisionKind.Refute, "Bea") { Version = 0 })
        );
        string shown = string.Concat([
            JsonSerializer.Serialize(
                desk.Queue(new QueueQuery { State = QueueState.All }).Cases.Select(c => c.Surname + c.GivenNames)
            ),
            file.Death,
            file.Sources[0],
            file.Candidates[0].Birth,
            file.History[0].Birth,
            desk.Decisions()[0].Birth,
            conflict.Earlier.Birth,
            .. Directory.EnumerateFiles(_study.Latest(""), "*", SearchOption.AllDirectories).Select(File.ReadAllText),
        ]);
        Assert.Contains("THIBAUDEAU", shown);
        Assert.DoesNotContain("Quenneville", shown, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain("ocadie", shown, StringComparison.OrdinalIgnoreCase);
        Assert.Empty(desk.Queue(new QueueQuery { State = QueueState.All, Search = "Quenneville" }).Cases);
        Assert.Empty(desk.SearchBirths("isle", new() { Text = "Quenneville" }).Births);
        Assert.Equal(["corrected", "unverified"], _study.Table("isle/cases.csv").Select(row => row["verdict"]).Order());
    }

    [Theory]
    [InlineData(
        "nom;prenoms;sexe;datenaiss;lieunaiss;commnaiss;paysnaiss;datedeces;lieudeces;actedeces\nQUENNEVILLE;LEOCADIE;2;18840514;1902;VAL-NEUF;;19960903;1901;112\n"
    )]
    [InlineData(
        "nom,prenom,sexe,date_naissance,code_lieu_naissance,lieu_naissance,pays_naissance,date_deces,code_lieu_deces,numero_acte_deces\n"
            + "QUENNEVILLE,LEOCADIE,2,1884-05-14,01902,VAL-NEUF,,1996-09-03,01901,112\n"
    )]
    public async Task A_layout_with_split_names_gives_the_same_death_as_the_published_one(string other)
    {
        _study.Put("isle/deaths/published.csv", Published);
        _study.Put("isle/deaths/split.csv", other);

        RunResult result = await _study.RunAsync();

        Assert.Equal(2, _study.Table("isle/cases.csv").Count);
        Assert.DoesNotContain(_study.Table("isle/cases.csv"), row =>
            row["flags"].Contains("sources_disagree", StringComparison.Ordinal)
        );
        Assert.StartsWith("INSEE deaths (CSV, names in two columns)", result.Manifest.Populations[0].Inputs[1].Format);
    }
}
