using System.IO.Compression;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Linkage.Evaluation;
using Mortality.Linkage.Model;
using Mortality.Simulation;
using Mortality.Simulation.Parishes;

namespace Mortality.Linkage.Tests;

/// <summary>Two registers and the truth about them.</summary>
internal sealed record Registers(DeathRecord[] Deaths, BirthRecord[] Births, Dictionary<string, TrueLink> Truth)
{
    public EvidenceRecord[] Marriages { get; init; } = [];

    public static Registers Parishes(int deaths, int seed, double ageRoughness = 1)
    {
        ParishRegisters parishes = new(
            new ParishOptions
            {
                Deaths = deaths,
                Seed = seed,
                AgeRoughness = ageRoughness,
            },
            TestContext.Current.CancellationToken
        );
        return new Registers(
            [.. parishes.Burials.Select(burial => burial.Record)],
            [.. parishes.Births],
            parishes.Burials.ToDictionary(
                burial => burial.Record.SourceId,
                burial => new TrueLink(burial.BirthId, Wording.Of(burial.DateError))
            )
        )
        {
            Marriages = [.. parishes.Marriages],
        };
    }

    public static Registers Simulated(Country country, int deaths, int seed)
    {
        var families = new SimulatedRegisters(
            country,
            new SimulationOptions
            {
                Deaths = deaths,
                Seed = seed,
                BirthsPerDeath = 8,
            }
        ).Families().ToList();
        var dead = families.SelectMany(family => family.Deaths).Where(death => !death.IsRepeat).ToList();
        return new Registers(
            [.. dead.Select(death => death.Record)],
            [.. families.SelectMany(family => family.Births)],
            dead.ToDictionary(
                death => death.Record.SourceId,
                death => new TrueLink(death.BirthId, Wording.Of(death.Life.Error))
            )
        );
    }

    public static Registers Reference(string name, string ending = "")
    {
        using Stream file = File.OpenRead(Repository.Reference($"linkage/{name}/truth.csv{ending}"));
        using TempFolder folder = new();
        using (Stream truth = File.Create(folder.PathOf("truth.csv")))
        {
            using Stream unpacked = ending == ".gz" ? new GZipStream(file, CompressionMode.Decompress) : file;
            unpacked.CopyTo(truth);
        }

        return new(
            Read<DeathRecord>($"linkage/{name}/deaths.csv{ending}", RecordKind.Deaths),
            Read<BirthRecord>($"linkage/{name}/births.csv{ending}", RecordKind.Births),
            NamedTable
                .Read(folder.PathOf("truth.csv"), ["death_id"])
                .ToDictionary(row => row["death_id"], row => new TrueLink(row["birth_id"], row["date_error"]))
        );
    }

    public (Link[] Links, LinkageModel Model) Link(LinkageModel model = null, int threads = 2)
    {
        var linker = new Linker(
            Deaths,
            new Register(
                Births,
                Marriages,
                Records.Options with
                {
                    Threads = threads,
                },
                keepRepeats: false,
                TestContext.Current.CancellationToken
            )
        );
        model ??= linker.Learn();
        return (linker.Link(model), model);
    }

    public LinkScores Score(Link[] links) =>
        LinkScores.Of(
            [
                .. Deaths.Zip(links, (death, link) =>
                    link.Candidates is [var best, ..]
                        ? new ProposedLink(death.SourceId, best.Birth.Id, best.Probability, link.Status)
                        : new ProposedLink(death.SourceId, null, 0, link.Status)
                ),
            ],
            Truth
        );

    public static T[] Read<T>(string path, RecordKind kind)
    {
        using var reader = ExtractReader.Open(Repository.Reference(path), new ReadOptions { Kind = kind });
        return [.. reader.Rows().SelectMany(row => row.Records).Cast<T>()];
    }
}
