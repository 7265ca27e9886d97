using Mortality.Domain.Documents;
using Mortality.Formats.Plain;

namespace Mortality.Formats.Tests.Hmd;

public class RealFileTests
{
    private const string Squares = "real/hmd_france/Deaths_1x1.txt.gz";
    private const string Input = "real/hmd_france/FRATNPdeath.txt.gz";
    private const string Lexis = "real/inbox/france/counts/Deaths_lexis.txt";

    [Theory]
    [InlineData("real")]
    [InlineData("data")]
    [InlineData("linkage")]
    public void Every_line_of_every_extract_is_kept_or_skipped(string folder)
    {
        string[] paths =
        [
            .. Directory
                .GetFiles(Repository.Reference(folder), "*", SearchOption.AllDirectories)
                .Where(path =>
                    !path.Contains("france_large")
                    && Path.GetFileName(path) is not ("truth.csv" or "truth.csv.gz" or "population.json")
                ),
        ];
        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            using var reader = ExtractReader.Open(path, new ReadOptions());
            using var writer = new PlainCsvWriter(TextWriter.Null, reader.Kind);
            (int kept, int rejected, int skipped) = (0, 0, 0);
            foreach (Row row in reader.Rows())
            {
                kept += row.Records.Count > 0 ? 1 : 0;
                rejected += row.Rejection is null ? 0 : 1;
                skipped += row.Skipped is null ? 0 : 1;
                row.Records.ToList().ForEach(writer.Write);
            }

            Assert.Equal((DataLines(path), 0), (kept + rejected + skipped, rejected));
        });
    }

    // HMD rounds each of a year's 221 triangles to two decimals.
    [Fact]
    public void Squares_and_triangles_give_the_same_totals()
    {
        Dictionary<(int Year, string Sex), double> squares = Totals(Squares),
            triangles = Totals(Lexis);
        Assert.Equal(2 * 205, squares.Count);
        Assert.All(triangles, pair => Assert.Equal(pair.Value, squares[pair.Key], tolerance: 0.5));
    }

    // Until 1955 some deaths have no age, and HMD's tables share them out.
    [Fact]
    public void The_input_database_gives_those_totals_too_once_every_age_is_known()
    {
        Dictionary<(int Year, string Sex), double> input = Totals(Input),
            triangles = Totals(Lexis);
        Assert.Equal(2 * 205, input.Count);
        Assert.All(triangles.Where(pair => pair.Key.Year > 1955), pair =>
            Assert.Equal(pair.Value, input[pair.Key], tolerance: 0.5)
        );
        Assert.All(triangles, pair => Assert.True(input[pair.Key] < pair.Value + 0.5));
    }

    [Fact]
    public void Split_squares_of_centenarians_come_close_to_the_observed_triangles()
    {
        static double Lower(string path) =>
            Extract
                .Reference(path)
                .Counts()
                .Where(count => count is { Age: >= 100, Died: >= 1970 } && count.Born + count.Age == count.Died)
                .Sum(count => count.Deaths);
        Assert.InRange(Lower(Squares) / Lower(Lexis), 0.98, 1.02);
    }

    [Fact]
    public void Each_population_size_is_given_once() =>
        Assert.Equal(
            Enumerable.Range(1816, 206).Select(year => (year, 2 * 111)),
            Extract
                .Reference("real/hmd_france/Population.txt.gz")
                .Records.Cast<RateRecord>()
                .CountBy(size => size.Year.Value)
                .Select(pair => (pair.Key, pair.Value))
        );

    private static Dictionary<(int Year, string Sex), double> Totals(string path) =>
        Extract
            .Reference(path)
            .Counts()
            .GroupBy(count => (count.Died, count.Sex))
            .ToDictionary(year => year.Key, year => year.Sum(count => count.Deaths));

    private static int DataLines(string path)
    {
        using Stream file = File.OpenRead(path);
        using var text = new StreamReader(
            Path.GetExtension(path) == ".gz"
                ? new System.IO.Compression.GZipStream(file, System.IO.Compression.CompressionMode.Decompress)
                : file
        );
        return text.ReadToEnd().Split('\n').Count(line => line.Trim().Length > 0 && !line.Contains("Last modified"))
            - 1;
    }
}
