using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Review;
using Mortality.Simulation;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Storage.Sqlite;

namespace Mortality.Pipeline.Tests.Incremental;

public sealed class NightsTests : IDisposable
{
    private readonly Desk _desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _desk.Dispose();

    [Theory]
    [InlineData("france", 1)]
    [InlineData("quebec", 2)]
    public async Task After_any_nights_the_release_and_the_desk_are_those_of_a_run_from_scratch(
        string population,
        int seed
    )
    {
        Nights nights = new(_desk, Enum.Parse<Country>(population, ignoreCase: true), seed);
        await RunAsync(_desk);
        foreach ((int number, string change) in nights.Sequence().Index())
        {
            await RunAsync(_desk);
            using Desk scratch = WithoutResults();
            await RunAsync(scratch);

            Assert.False(scratch.Said("learning the"));
            AssertSame($"night {number}, {change}", Files(scratch, population), Files(_desk, population));
            AssertSame($"night {number}, {change}", FiledCases(scratch), FiledCases(_desk));
        }

        using Desk fresh = WithoutHistory(population);
        await RunAsync(fresh);

        Assert.False(fresh.Said("learning the"));
        AssertSame("a fresh database", Files(fresh, population), Files(_desk, population));
        Assert.Equal(
            Enum.GetValues<DecisionKind>(),
            new DecisionStore(_desk.Database).All().Select(decision => decision.Kind).Distinct().Order()
        );
        Assert.NotEmpty(_desk.Table($"{population}/rates.csv"));
        Assert.Contains(_desk.Table($"{population}/cases.csv"), row => row["evidence_ids"] != "");
    }

    private static async Task RunAsync(Desk desk)
    {
        RunResult result = await desk.RunAsync();
        Assert.Empty(result.Manifest.Failures);
        Assert.Empty(result.Manifest.Refused);
    }

    private static void AssertSame(string when, string[] expected, string[] actual)
    {
        Assert.NotEmpty(expected);
        Assert.True(
            expected.SequenceEqual(actual),
            $"After {when}, expected\n{expected.Except(actual).FirstOrDefault()}\nbut "
                + $"found\n{actual.Except(expected).FirstOrDefault()}"
        );
    }

    private static string[] Files(Desk desk, string population) =>
        [
            .. Directory
                .GetFiles(desk.Latest(population), "*", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .SelectMany(File.ReadAllLines, (file, line) => $"{Path.GetFileName(file)}: {line}"),
        ];

    private static string[] FiledCases(Desk desk) =>
        desk.Database.Use<string[]>(
            db =>
                [
                    .. db.Set<StoredCase>()
                        .AsNoTracking()
                        .OrderBy(row => row.CaseId)
                        .AsEnumerable()
                        .Select(row => (row with { Digest = "" }).ToString()),
                    .. db.Set<StoredCaseDetail>()
                        .AsNoTracking()
                        .OrderBy(row => row.CaseId)
                        .AsEnumerable()
                        .Select(row => $"{row.CaseId} {row.Json}"),
                ],
            Token
        );

    private Desk WithSameSettings()
    {
        Desk other = new();
        foreach (
            (string key, string value) in _desk.Settings.Where(setting =>
                !setting.Key.StartsWith("Study:", StringComparison.Ordinal)
            )
        )
        {
            other.Settings[key] = value;
        }

        Directory.CreateDirectory(other.Settings["Study:Data"]);
        return other;
    }

    // The facts, decisions and model, and no cache, case or release.
    private Desk WithoutResults()
    {
        Desk scratch = WithSameSettings();
        scratch.Settings["Study:Inbox"] = _desk.Settings["Study:Inbox"];
        string copy = Path.Combine(scratch.Settings["Study:Data"], SqliteDatabase.FileName);
        _desk.Database.Use(db => db.Database.ExecuteSql($"VACUUM INTO {copy}"), Token);
        scratch.Database.Use(db => db.Database.ExecuteSqlRaw("DELETE FROM CaseDetails; DELETE FROM Cases"), Token);
        return scratch;
    }

    // Only the files in force, the decisions and the model.
    private Desk WithoutHistory(string population)
    {
        Desk fresh = WithSameSettings();
        StudyDatabase old = _desk.Database;
        foreach (
            string path in new ExtractStore(old)
                .Current(population)
                .SelectMany(current => current.Paths)
                .Append($"{population}/population.json")
        )
        {
            fresh.Put(path, File.ReadAllText(_desk.Folder.PathOf($"inbox/{path}")));
        }

        StudyDatabase database = fresh.Database;
        database.Migrate(Token);
        PopulationStore populations = new(database);
        populations.Save(population, null);
        populations.SaveLinkageModel(population, new PopulationStore(old).LinkageModel(population), DateTime.UnixEpoch);
        database.Use(
            db =>
            {
                // The old database's extract numbers mean nothing here.
                db.AddRange(
                    new DecisionStore(old)
                        .All()
                        .Select(decision =>
                            decision.Birth is { } birth
                                ? decision with
                                {
                                    Birth = birth with { ExtractId = 1000 + birth.ExtractId },
                                }
                                : decision
                        )
                );
                db.SaveChanges();
            },
            Token
        );
        return fresh;
    }
}
