using System.Text.Json;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Pipeline.Fitting;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
using Mortality.Pipeline.Selecting;
using Mortality.Pipeline.Settings;
using Mortality.Pipeline.Validating;
using Mortality.Reports;
using Mortality.Review;
using Mortality.Validation;

namespace Mortality.Pipeline.Tests.Validating;

/// <summary>One invented woman who claims 109, the registers around her, and the decisions on her case.</summary>
internal sealed class Parish : IDisposable
{
    public const string Her = "Orvel,Sidonie,F";
    public const string Family = "Brizac,Anatole Orvel,Zélie Tassin";
    public const string Death = $"old,{Her},1890-03-10,{Family},1999-06-01,";
    public const string Birth = $"b1,{Her},1890-03-10,{Family}";

    private readonly List<Decision> _decisions = [];
    private Case[] _cases = [];

    public Parish()
    {
        Desk.Put(
            "isle/population.json",
            """{ "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31", "cohorts": "1880-1900" }"""
        );
        Deaths(Death);
    }

    public Desk Desk { get; } = new();

    public LinkageSettings Linkage { get; set; } = new();

    public PopulationResult Result { get; private set; }

    public void Deaths(params string[] rows) =>
        Put("deaths", "birth_date,birth_place,father_name,mother_name,death_date,spouse_name", rows);

    public void Births(params string[] rows) => Put("births", "birth_date,birth_place,father_name,mother_name", rows);

    public void Evidence(params string[] rows) =>
        Put("evidence", "kind,date,age,place,father_name,mother_name,spouse_name", rows);

    public Case CaseOf(string deathId) => _cases.Single(person => person.Dossier.Death.SourceIds.Contains(deathId));

    /// <summary>Ingests the inbox, validates it with the decisions so far, and returns her case.</summary>
    public async Task<Case> ValidateAsync(string deathId = "old")
    {
        await Desk.RunAsync();
        StudySettings settings = Desk.StudySettings with
        {
            Linkage = Linkage,
            Folders = new StudyFolders { Data = Desk.Folder.PathOf("parish") },
        };
        RunContext run = new(settings, Desk.Database, TimeProvider.System, Desk);
        PopulationSettings population = new(
            new Population { Name = "isle" },
            null,
            new Dictionary<string, JsonElement>()
        );
        PopulationInputs inputs = new(
            population,
            run.Extracts.Current("isle"),
            _decisions,
            new OppositionList([]),
            Chapter: 1
        );
        using PopulationContext context = new(run, inputs, TestContext.Current.CancellationToken);
        using LinkStage linking = new(context, new SearchStage());
        using ValidationStage validation = new(context);
        MergedDeaths deaths = MergeStage.Run(context);
        ValidatedCases cases = validation.Run(deaths, linking.Run(deaths));

        _cases = Array.ConvertAll(CaseSlot.Where(cases.Set.Count, _ => true), slot =>
            cases.Set.Validate(cases.Set.InputsOf(slot))
        );
        Result = FitStage.Run(context, SelectionStage.Run(context, cases));
        context.Background.WaitForAll();
        return CaseOf(deathId);
    }

    public void Decide(Case person, DecisionKind kind, Func<Decision, Decision> detail = null)
    {
        Decision decision = new()
        {
            Id = _decisions.Count + 1,
            Population = "isle",
            CaseId = person.Id,
            CaseKeys = person.Dossier.Death.Keys,
            Kind = kind,
            By = "Aglaé",
            At = DateTime.UnixEpoch,
            Seen = person.Assessment.Facts,
        };
        _decisions.Add(detail?.Invoke(decision) ?? decision);
    }

    public void Dispose() => Desk.Dispose();

    private void Put(string kind, string columns, string[] rows) =>
        Desk.Put($"isle/{kind}/{kind}.csv", $"id,surname,given_names,sex,{columns}\n{string.Join('\n', rows)}\n");
}
