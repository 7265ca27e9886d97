using Mortality.Benchmarks;
using Mortality.Benchmarks.Findings;

// Each benchmark runs the real program on files that it writes to a temporary folder, and prints a row for each
// measure.
Dictionary<string, (string Usage, Action<string, string[]> Run)> benchmarks = new()
{
    ["startup"] = (
        "OLD NEW SAMPLES [ROUNDS]: two programs in turn, on a first run of that folder's inbox and on 'review list'",
        StartupBenchmark.Run
    ),
    ["read"] = ("[LINES]: INSEE fixed width, 5,000,000 lines or that many, plain and zipped", ReadBenchmark.Run),
    ["link"] = (
        "[DEATHS BIRTHS]: the two files given, or else simulated registers at two sizes and one crowded parish",
        LinkBenchmark.Run
    ),
    ["fit"] = (
        "FILE AGE FROM TO: the tail models and the power of AIC, on a list of the deaths between two days",
        (_, arguments) => FitBenchmark.Run(arguments)
    ),
    ["findings"] = (
        "[POPULATIONS [SEED]]: false findings and missed slopes, "
            + "on 200 random populations for each defect or that many",
        (_, arguments) => FindingsBenchmark.Run(arguments)
    ),
    ["risk"] = (
        "[DEATHS]: the probability of overstatement against the truth, "
            + "on three registers of 50,000 deaths or that many",
        RiskBenchmark.Run
    ),
    ["lifetable"] = ("FILE...: every period table of both sexes, with all indicators", (_, files) =>
        LifeTableBenchmark.Run(files)
    ),
    ["desk"] = (
        "[DEATHS]: the review pages, with 100,000 deaths or that many, and nine births for each",
        DeskBenchmark.Run
    ),
    ["hunt"] = (
        "[DEATHS [FOLDER]]: the pages of the certificate hunt, with 1,000,000 cases or that many",
        HuntBenchmark.Run
    ),
    ["night"] = (
        "[DEATHS [FOLDER]]: the first run and two nights of a national register, with 3,000,000 deaths or that many",
        NightBenchmark.Run
    ),
    ["workers"] = (
        "[DEATHS [POPULATIONS]]: a first run on PostgreSQL by one service and by two, "
            + "on one population of 1,000,000 deaths or as given",
        WorkersBenchmark.Run
    ),
};

if (args.Length == 0 || !benchmarks.TryGetValue(args[0], out var benchmark))
{
    Console.Error.WriteLine(string.Join('\n', benchmarks.Select(entry => $"{entry.Key} {entry.Value.Usage}")));
    return 2;
}

DirectoryInfo scratch = Directory.CreateTempSubdirectory("mortality-benchmark-");
try
{
    Console.WriteLine($"{Environment.ProcessorCount} cores, .NET {Environment.Version}");
    benchmark.Run(scratch.FullName, args[1..]);
    return 0;
}
finally
{
    scratch.Delete(recursive: true);
}
