using System.Globalization;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Formats.Tests.Xlsx;
using Mortality.Review;
using Mortality.Simulation;
using Parquet;
using Parquet.Schema;
using Table = System.Collections.Generic.List<System.Collections.Generic.Dictionary<string, string>>;

namespace Mortality.Pipeline.Tests.WholeRuns;

/// <summary>One simulated register, written again as each publisher would, gives the same study.</summary>
public sealed class LayoutTests : IDisposable
{
    private const string Settings =
        """{ "deathsFrom": "1970-01-01", "deathsTo": "2030-12-31", "validateFromAge": 100, "dateOrder": "day-first" }""";

    private readonly TempFolder _source = new();
    private readonly Table _deaths;
    private readonly Table _births;

    public LayoutTests()
    {
        SimulatedInbox.Write(
            _source.Root,
            Country.Belgium,
            new SimulationOptions { Deaths = 120, Seed = 5 },
            TestContext.Current.CancellationToken
        );

        // Only what every layout can hold.
        _deaths = Csv.Read(_source.PathOf("inbox/belgium/deaths/deaths.csv"))
            .FindAll(row => !row["birth_date"].Contains('/'));
        _births = Csv.Read(_source.PathOf("inbox/belgium/births/births.csv"))
            .FindAll(row => row["birth_date"].Length == 10);
    }

    public void Dispose() => _source.Dispose();

    [Fact]
    public async Task Every_layout_gives_the_links_verdicts_and_rates_of_plain_CSV()
    {
        string[][] plainBirths = Rows(
            _births,
            "id,surname,given_names,sex,birth_date,birth_place,father_name,mother_name",
            r =>
                [
                    r["id"],
                    r["surname"],
                    r["given_names"],
                    r["sex"],
                    r["birth_date"],
                    r["birth_place"],
                    r["father_name"],
                    r["mother_name"],
                ]
        );
        string[][] plainDeaths = Rows(_deaths, "surname,given_names,sex,birth_date,birth_place,death_date", r =>
            [r["surname"], r["given_names"], r["sex"], r["birth_date"], r["birth_place"], r["death_date"]]
        );
        string[] expected = await StudyAsync(Text(plainDeaths), Text(plainBirths));
        string[][] consolidated = Rows(
            _deaths,
            "nom,prenoms,sexe,date_naissance,code_insee_naissance,commune_naissance,pays_naissance,date_deces,code_insee_deces,numero_acte_deces,fichier_origine,opposition",
            r =>
                [
                    r["surname"],
                    r["given_names"].Replace(' ', ','),
                    r["sex"],
                    Digits(r["birth_date"]),
                    "",
                    r["birth_place"],
                    "FRANCE OU ANCIENS TERRITOIRES FRANCAIS",
                    Digits(r["death_date"]),
                    "",
                    "",
                    "1999",
                    "False",
                ]
        );
        string[][] french = Rows(
            _births,
            "id,Nom,Prénom,Sexe,Jour de naissance,Mois de naissance,Année de naissance,Commune,Prénom du père,Nom du "
                + "père,Prénom de la mère,Nom de la mère",
            r =>
                [
                    r["id"],
                    r["surname"],
                    r["given_names"],
                    r["sex"],
                    .. Parts(r["birth_date"], inWords: true),
                    r["birth_place"],
                    .. Halves(r["father_name"]),
                    .. Halves(r["mother_name"]),
                ]
        );
        string[][] prdh = Rows(
            _deaths,
            "nomIndividu,prenomIndividu,sexe,dateNaissJour,dateNaissMois,dateNaissAnnee,lieuNaiss,dateDecesJour,dateDecesMois,dateDecesAnnee",
            r =>
                [
                    r["surname"],
                    r["given_names"],
                    r["sex"].ToLowerInvariant(),
                    .. Parts(r["birth_date"]),
                    r["birth_place"],
                    .. Parts(r["death_date"]),
                ]
        );
        string[][] matchId = Rows(
            _deaths,
            "nom,prénoms,sexe,date_naissance,commune_naissance,code_INSEE_naissance,pays_ISO_naissance,date_décès",
            r =>
                [
                    r["surname"],
                    r["given_names"].Replace(" ", ", "),
                    r["sex"],
                    DayFirst(r["birth_date"]),
                    r["birth_place"],
                    "",
                    "BEL",
                    DayFirst(r["death_date"]),
                    "",
                ]
        );
        string[][] archivedDeaths = Rows(
            _deaths,
            "EVENT_TYPE,EVENT_DAY,EVENT_MONTH,EVENT_YEAR,PR_NAME_GN,PR_NAME_SPRE,PR_NAME_SURN,PR_GENDER,PR_BIR_DAY,PR_BIR_MONTH,PR_BIR_YEAR,PR_BIR_PLACE",
            r =>
                [
                    "Overlijden",
                    .. Parts(r["death_date"]),
                    r["given_names"],
                    .. Halves(r["surname"]),
                    r["sex"],
                    .. Parts(r["birth_date"]),
                    r["birth_place"],
                ]
        );
        string[][] archivedBirths = Rows(
            _births,
            "SOURCE_RECORD_GUID,EVENT_TYPE,EVENT_DAY,EVENT_MONTH,EVENT_YEAR,EVENT_PLACE,PR_NAME_GN,PR_NAME_SPRE,PR_NAME_SURN,PR_GENDER,PR_FTHR_NAME_GN,PR_FTHR_NAME_SURN,PR_MTHR_NAME_GN,PR_MTHR_NAME_SURN",
            r =>
                [
                    r["id"],
                    "Geboorte",
                    .. Parts(r["birth_date"]),
                    r["birth_place"],
                    r["given_names"],
                    .. Halves(r["surname"]),
                    r["sex"],
                    .. Halves(r["father_name"]),
                    .. Halves(r["mother_name"]),
                ]
        );

        Assert.Contains(expected, line => line.Contains("corrected"));
        Assert.Contains(expected, line => line.StartsWith("F,95,", StringComparison.Ordinal));
        Assert.Equal(expected, await StudyAsync(Text(consolidated), Text(french)));
        Assert.Equal(expected, await StudyAsync(await ParquetAsync(consolidated), await ParquetAsync(french)));
        Assert.Equal(expected, await StudyAsync(Text(matchId), Text(plainBirths)));
        Assert.Equal(expected, await StudyAsync(Text(archivedDeaths), Text(archivedBirths)));
        Assert.Equal(
            expected,
            await StudyAsync(null, Zipped.Texts(Book.Parts("", ("Décès", Sheet(prdh)), ("Naissances", Sheet(french)))))
        );
    }

    [Fact]
    public void The_reference_families_read_the_same_with_their_parents_in_four_columns()
    {
        string path = Repository.Reference("linkage/quebec/births.csv");
        string[][] split = Rows(
            Csv.Read(path),
            "id,surname,given_names,sex,birth_date,birth_place,Prénom du père,Nom du père,Prénom "
                + "de la mère,Nom de la mère",
            r =>
                [
                    r["id"],
                    r["surname"],
                    r["given_names"],
                    r["sex"],
                    r["birth_date"],
                    r["birth_place"],
                    .. Halves(r["father_name"]),
                    .. Halves(r["mother_name"]),
                ]
        );
        File.WriteAllBytes(_source.PathOf("split.csv"), Text(split));

        Assert.Equal(Records(path), Records(_source.PathOf("split.csv")));
    }

    [Fact]
    public async Task A_row_that_is_marked_as_opposed_shows_no_name()
    {
        using Desk desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };
        desk.Put(
            "isle/deaths/a.csv",
            "nom,sexe,date_naissance,date_deces,opposition\nOrvel,F,18900102,19900304,True\nTassin,F,18900102,19900304,False\n"
        );
        await desk.RunAsync();

        ReviewDesk review = new(desk.Database, TimeProvider.System);
        Assert.Equal(
            [null, "Tassin"],
            review
                .Queue(new QueueQuery { State = QueueState.All })
                .Cases.Select(found => review.Case(found.CaseId).Sources[0].Record.Surname)
                .Order()
        );
    }

    private static List<SourceRecord> Records(string path)
    {
        using ExtractReader reader = ExtractReader.Open(
            path,
            new ReadOptions
            {
                Aliases = ColumnAliases.Parse(File.ReadAllText(Repository.PathOf("config/column-aliases.json"))),
            }
        );
        return [.. reader.Rows().SelectMany(row => row.Records)];
    }

    private static async Task<string[]> StudyAsync(byte[] deaths, byte[] births)
    {
        using Desk desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };
        desk.Put("isle/population.json", Settings);
        File.WriteAllBytes(desk.Put("isle/births/a", ""), births);
        if (deaths is not null)
        {
            File.WriteAllBytes(desk.Put("isle/deaths/a", ""), deaths);
        }

        RunResult result = await desk.RunAsync();
        Assert.Empty(result.Manifest.Refused);
        Assert.Empty(result.Manifest.Populations[0].Inputs.SelectMany(input => input.Concerns));

        // A death without an id gets one from its text, which differs by layout.
        return
        [
            .. Csv.Read(desk.Latest("isle/cases.csv"))
                .Select(row => string.Join(',', row.Where(cell => cell.Key != "death_id").Select(cell => cell.Value))),
            .. File.ReadAllLines(desk.Latest("isle/rates.csv")),
        ];
    }

    private static string[][] Rows(Table table, string header, Func<Dictionary<string, string>, string[]> fields) =>
        [header.Split(','), .. table.Select(fields)];

    private static byte[] Text(string[][] rows) =>
        System.Text.Encoding.UTF8.GetBytes(string.Concat(rows.Select(row => string.Join(';', row) + "\n")));

    private static string Sheet(string[][] rows) => string.Concat(rows.Select((row, i) => Book.Row(i + 1, row)));

    private static string Digits(string date) => date.Replace("-", "").PadRight(8, '0');

    private static string DayFirst(string date) => string.Join('/', Enumerable.Reverse(date.Split('-')));

    private static string[] Parts(string date, bool inWords = false)
    {
        string[] parts = [.. date.Split('-'), "", ""];
        string month = inWords
            ? CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(
                int.Parse(parts[1], CultureInfo.InvariantCulture)
            )
            : parts[1].TrimStart('0');
        return [parts[2].TrimStart('0'), month, parts[0]];
    }

    // All but the last word, and the last.
    private static string[] Halves(string name) =>
        [name[..Math.Max(0, name.LastIndexOf(' '))], name[(name.LastIndexOf(' ') + 1)..]];

    private static async Task<byte[]> ParquetAsync(string[][] rows)
    {
        DataField[] fields = Array.ConvertAll(rows[0], DataField (name) => new DataField<string>(name));
        using MemoryStream file = new();
        await using (ParquetWriter writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), file))
        {
            foreach (string[][] chunk in rows.Skip(1).Chunk(50))
            {
                using ParquetRowGroupWriter group = writer.CreateRowGroup();
                foreach ((int index, DataField field) in fields.Index())
                {
                    await group.WriteAsync(field, Array.ConvertAll(chunk, row => row[index]));
                }
            }
        }

        return file.ToArray();
    }
}
