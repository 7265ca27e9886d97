namespace Mortality.Benchmarks;

/// <summary>Times every year's life table and indicators, for each sex, as whole commands.</summary>
internal static class LifeTableBenchmark
{
    private const int Runs = 5;

    public static void Run(string[] files)
    {
        if (files.Length == 0)
        {
            throw new ArgumentException("Give a file of rates, or files of deaths and exposures.");
        }

        Measurement.Report("Every period table with all indicators, as JSON", Runs, ["lifetable", .. files, "--json"]);
        Measurement.Report("Every period table with all indicators, as CSV", Runs, ["lifetable", .. files, "--csv"]);
        Measurement.Report("Every period table, printed", Runs, ["lifetable", .. files]);
        Measurement.Report(
            "Every period and cohort table with all indicators, as JSON",
            Runs,
            ["lifetable", .. files, "--year", "all", "--cohort", "all", "--json"]
        );
    }
}
