using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Pipeline.Ingest;
using Mortality.Review;
using Mortality.Simulation;
using Mortality.Storage;

namespace Mortality.Pipeline.Tests.Incremental;

/// <summary>All that can happen to a study between two runs.</summary>
internal sealed class Nights
{
    private readonly Desk _desk;
    private readonly Random _random;
    private readonly Supplier _supplier;
    private readonly List<Delivered> _files = [];
    private readonly ReviewDesk _review;
    private readonly ExtractCatalogue _register;
    private readonly List<string> _decided = [];

    // Too short for a cohort to be complete, which spares the fits until the last night.
    private int _firstYear = 2001;
    private int _minAge = 85;

    public Nights(Desk desk, Country country, int seed)
    {
        _desk = desk;
        _random = new Random(seed);
        _supplier = new Supplier(desk.Folder.PathOf("supplier"), country, seed, _random);
        StudyDatabase database = desk.Database;
        _review = new ReviewDesk(database, TimeProvider.System);
        _register = new ExtractCatalogue(desk.StudySettings, database, TimeProvider.System);
        Population = country.Population();

        Describe();
        string[] deaths = Take(_supplier.Deaths, _supplier.Deaths.Count * 8 / 10);
        Deliver("deaths", _supplier.DeathsHeader, deaths[..^30]);
        Deliver("deaths", _supplier.DeathsHeader, [.. deaths[^30..], .. OldDeaths(6).Select(_supplier.Respelt)]);
        Deliver("births", _supplier.BirthsHeader, Take(_supplier.Births, _supplier.Births.Count * 8 / 10));
        AddEvidence();
    }

    public string Population { get; }

    /// <summary>
    /// Every kind of change, in random order. Most have a night to themselves, so that one which redoes everything does
    /// not hide another's fault.
    /// </summary>
    public IEnumerable<string> Sequence()
    {
        Action[] changes =
        [
            AddDeaths,
            AddOverlap,
            AddCopy,
            AddSpellings,
            AddBurials,
            ReissueDeaths,
            AddBirths,
            ReissueBirths,
            AddEvidence,
            Oppose,
            Withdraw,
            Withdraw,
            Reinstate,
            ChangeProtocol,
            ChangeRules,
            ChangeThreshold,
            DecideEveryWay,
        ];
        _random.Shuffle(changes);
        foreach (Action change in changes.Prepend(DecideEveryWay).Append(WidenWindow))
        {
            change();
            bool undoes = _random.Next(3) == 0 && Undo();
            yield return change.Method.Name + (undoes ? " and Undo" : "");
        }
    }

    private static string[] Take(Queue<string> lines, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => lines.Dequeue())];

    private T[] Some<T>(IEnumerable<T> items, int count) => [.. items.OrderBy(_ => _random.Next()).Take(count)];

    private IEnumerable<Delivered> Of(string kind) =>
        _files.Where(file =>
            file.Path.Contains($"/{kind}/", StringComparison.Ordinal) && file.Header != Supplier.OppositionHeader
        );

    private string[] OldDeaths(int count) =>
        Some(Of("deaths").SelectMany(file => file.Lines).Where(line => _supplier.YearOfBirth(line) < 1915), count);

    private void AddDeaths() => Deliver("deaths", _supplier.DeathsHeader, Take(_supplier.Deaths, _random.Next(5, 25)));

    private void AddOverlap() =>
        Deliver("deaths", _supplier.DeathsHeader, [.. OldDeaths(15), .. Take(_supplier.Deaths, 3)]);

    // Its name comes first, so that the extract is now known by it.
    private void AddCopy() => _desk.Put($"{Population}/deaths/0-copy.txt", Of("deaths").First().Text);

    private void AddSpellings() =>
        Deliver("deaths", _supplier.DeathsHeader, [.. OldDeaths(15).Select(_supplier.Respelt)]);

    private void AddBurials() => Deliver("deaths", _supplier.DeathsHeader, [.. OldDeaths(15).Select(_supplier.Burial)]);

    private void AddBirths() =>
        Deliver("births", _supplier.BirthsHeader, Take(_supplier.Births, _random.Next(10, _supplier.Births.Count)));

    private void AddEvidence() =>
        Deliver(
            "evidence",
            Supplier.EvidenceHeader,
            [.. OldDeaths(20).Select(death => _supplier.Census(death, _random.Next(3) == 0 ? 2 : 10))]
        );

    private void Oppose() =>
        Deliver("deaths", Supplier.OppositionHeader, [.. OldDeaths(20).Select(_supplier.Opposition)]);

    private void ReissueDeaths() => Reissue(Some(Of("deaths"), 1)[0], _supplier.Respelt);

    private void ReissueBirths() => Reissue(Some(Of("births"), 1)[0], birth => Supplier.With(birth, 2, "Zéphyrine"));

    private void WidenWindow()
    {
        _firstYear = 1970;
        Describe();
    }

    private void ChangeProtocol()
    {
        _minAge = 82;
        Describe();
    }

    private void ChangeRules() => _desk.Settings["Validation:LateRegistrationDays"] = "1";

    private void ChangeThreshold() => _desk.Settings["Linkage:LinkThreshold"] = "0.9999";

    private void Withdraw()
    {
        // The first three files hold most of the study.
        Delivered file = Some(_files.Where((file, i) => !file.IsWithdrawn && i is not (0 or 2)), 1)[0];
        _register.Withdraw(file.Path, "Ada", null);
        file.IsWithdrawn = true;
    }

    private void Reinstate()
    {
        foreach (Delivered file in _files.Where(file => file.IsWithdrawn).Take(1))
        {
            _register.Reinstate(file.Path, "Ada", null);
            file.IsWithdrawn = false;
        }
    }

    private void DecideEveryWay()
    {
        CaseFile[] cases =
        [
            .. Some(
                    _desk
                        .Table($"{Population}/cases.csv")
                        .Where(row =>
                            row["birth_id"] != "" && row["age_years"] != "" && row["claimed_birth_date"] != ""
                        ),
                    8
                )
                .Select(row => _review.Case(row["case_id"])),
        ];
        BirthRecord eldest = cases
            .Select(file => file.Candidates[0].Birth.Record)
            .Where(birth => birth.BirthDate.IsKnown)
            .MinBy(birth => birth.BirthDate.Earliest);
        int Born(int i) => cases[i].Death.ClaimedBirthDate.Earliest.Year;

        Decide(cases[0], DecisionKind.Accept, request =>
            request with
            {
                BirthId = cases[0].Candidates[0].Birth.Record.SourceId,
            }
        );
        Decide(cases[1], DecisionKind.Accept, request =>
            request with
            {
                BirthExtractId = eldest.ExtractId,
                BirthLine = eldest.Line,
            }
        );
        Decide(cases[2], DecisionKind.KeepClaim);
        Decide(cases[2], DecisionKind.Agree, request => request with { By = "Bea" });
        Decide(cases[3], DecisionKind.CorrectDate, request =>
            request with
            {
                BirthDate = PartialDate.Of(Born(3) + 3, 1, 2),
            }
        );
        Decide(cases[4], DecisionKind.NoneOfTheseBirths);
        Decide(cases[4], DecisionKind.Refute);
        Decide(cases[5], DecisionKind.AddDocument, request => request with { Document = new()
                {
                    Kind = "census",
                    Date = PartialDate.Of(Born(5) + 10, 12, 31),
                    Age = 4,
                } });

        Decide(cases[5], DecisionKind.Note, request => request with { Note = "Seen at the town hall" });
        Decide(cases[5], DecisionKind.CannotTell);
        Decide(cases[6], DecisionKind.Merge, request => request with { MergedCase = cases[7].Summary.CaseId });

        IEnumerable<CaseFile> merged = _desk
            .Table($"{Population}/cases.csv")
            .Where(row => row["death_id"].Contains('|'))
            .Select(row => _review.Case(row["case_id"]));
        foreach (CaseFile file in merged.Take(1))
        {
            Decide(file, DecisionKind.Split, request =>
                request with
                {
                    SplitRecord = file.Sources[^1].Record.Signature,
                }
            );
        }
    }

    private void Decide(CaseFile file, DecisionKind kind, Func<DecisionRequest, DecisionRequest> detail = null)
    {
        DecisionRequest request = new(file.Summary.CaseId, kind, "Ada") { BeyondRecord = true };
        _decided.Add(_review.Decide(detail?.Invoke(request) ?? request).CaseId);
    }

    private bool Undo()
    {
        string[] cases = Some(
            _decided.Distinct().Where(id => _review.Case(id) is { } file && Decision.Standing(file.History).Count > 0),
            1
        );
        Array.ForEach(cases, id => _review.Decide(new DecisionRequest(id, DecisionKind.Undo, "Ada")));
        return cases.Length > 0;
    }

    private void Describe() =>
        _desk.Put(
            $"{Population}/population.json",
            $$"""
            { "minAge": {{_minAge}}, "individualFromAge": {{_minAge}}, "validateFromAge": {{_minAge
                + 10}}, "deathsFrom": "{{_firstYear}}-01-01", "deathsTo": "2002-12-31" }
            """
        );

    private void Deliver(string kind, string header, string[] lines)
    {
        _files.Add(
            new Delivered(
                $"{Population}/{kind}/{_random.Next(100, 999)}-{_files.Count}.{(header is null ? "txt" : "csv")}",
                header
            )
            {
                Lines = lines,
            }
        );
        _desk.Put(_files[^1].Path, _files[^1].Text);
    }

    // One line goes, a tenth change, and all move.
    private void Reissue(Delivered file, Func<string, string> change)
    {
        file.Lines =
        [
            .. Some(file.Lines, file.Lines.Length - 1).Select((line, i) => i % 10 == 0 ? change(line) : line),
        ];
        file.IsWithdrawn = false;
        _desk.Put(file.Path, file.Text);
    }

    private sealed record Delivered(string Path, string Header)
    {
        public string[] Lines { get; set; }

        public bool IsWithdrawn { get; set; }

        public string Text => string.Concat(Lines.Prepend(Header).OfType<string>().Select(line => line + "\n"));
    }
}
