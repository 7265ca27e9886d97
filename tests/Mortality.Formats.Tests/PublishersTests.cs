using Mortality.Domain.Documents;
using Parquet;
using Parquet.Schema;

namespace Mortality.Formats.Tests;

public sealed class PublishersTests
{
    private const string Sdmx = "DATAFLOW,freq,unit,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n";

    [Theory]
    [InlineData(
        Sdmx
            + "ESTAT:DEMO_MAGEC(1.0),A,NR,F,Y_OPEN,BE,2010,700,\nESTAT:DEMO_MAGEC(1.0),A,NR,F,Y99,BE,2010,512,p\nESTAT:DEMO_MAGEC(1.0),A,NR,T,Y99,BE,2010,640,\n"
    )]
    [InlineData(
        Sdmx
            + "ESTAT:DEMO_MAGEC(1.0),Annual,Number,Females,Open-ended age "
            + "class,Belgium,2010,700,\nESTAT:DEMO_MAGEC(1.0),Annual,Number,F:Females,99 years,Belgium,2010,512,\n"
    )]
    [InlineData(
        "freq,unit,sex,age,geo\\TIME_PERIOD\t2009 \t2010 \nA,NR,F,Y_OPEN,BE\t: \t700 \nA,NR,F,Y99,BE\t: "
            + "\t512 p\nA,NR,F,UNK,BE\t0 \t0 \nA,NR,F,TOTAL,BE\t9\t1212\n"
    )]
    public void Eurostats_open_class_starts_after_its_last_age(string table)
    {
        Extract read = Extract.Read(table);

        Assert.Empty(read.Complaints);
        Assert.Equal(
            [(100, true, 700), (99, false, 512)],
            read.Records.Cast<DeathCount>()
                .GroupBy(count => (count.Age, count.IsOpenAge))
                .Select(age => (age.Key.Age, age.Key.IsOpenAge, Math.Round(age.Sum(count => count.Deaths))))
        );
    }

    [Theory]
    [InlineData("ESTAT:DEMO_PJAN(1.0),A,NR,F,Y99,BE,2010,512,\n", "demo_magec")]
    [InlineData(
        "ESTAT:DEMO_MAGEC(1.0),A,NR,F,Y99,BE,2010,512,\nESTAT:DEMO_MAGEC(1.0),A,NR,F,Y99,NL,2010,512,\n",
        "both BE and NL"
    )]
    public void Eurostats_populations_and_several_countries_are_refused(string rows, string cause) =>
        Assert.Contains(cause, Extract.Refusal(Sdmx + rows));

    [Fact]
    public void The_age_reached_gives_the_exact_triangle() =>
        Assert.Equal(
            [(1904, 100.0), (1905, 20.0)],
            Extract
                .Read("adec;sex;age_atteint;age_revolu;nbdec\n2010;2;106;105;100\n2010;2;105;105;20\n")
                .Records.Cast<DeathCount>()
                .Select(count => (count.BirthYear.Value, count.Deaths))
        );

    [Fact]
    public void Open_Archives_rows_are_read_by_their_event()
    {
        const string Table =
            "EVENT_TYPE;EVENT_DAY;EVENT_MONTH;EVENT_YEAR;EVENT_PLACE;PR_NAME_GN;PR_NAME_SPRE;PR_NAME_SURN;PR_AGE;PR_MTHR_NAME_GN;PR_MTHR_NAME_SURN\n"
            + "Doop;4;3;1793;Ede;Aaltje;de;Wiel;;Griet;Smit\nGeboorte;5;3;1893;Ede;Jan;;Wiel;;;\nOverlijden;6;3;1899;Ede;Aaltje;de;Wiel;106 jaar;;\n";

        Assert.Equal(
            ["de Wiel  1793-03-04 Ede Griet Smit", "Wiel 1893-03-05  Ede "],
            Extract
                .Read(Table)
                .Records.Cast<BirthRecord>()
                .Select(b => $"{b.Surname} {b.BirthDate} {b.BaptismDate} {b.BirthPlace.Label} {b.MotherName}")
        );
        DeathRecord death = Assert.Single(Extract.Read(Table, new ReadOptions { Kind = RecordKind.Deaths }).Deaths);
        Assert.Equal(("1899-03-06", 106), ($"{death.DeathDate}", death.StatedAge?.Years));
    }

    [Fact]
    public void A_zero_byte_costs_its_line_wherever_it_falls()
    {
        string[] lines = ["Orvel,1893-04-24", "Tassin,1893-04-25", "Lumeau,1893-04-26"];
        for (int damaged = 0; damaged < lines.Length; damaged++)
        {
            Extract read = Extract.Read(
                "surname,birth_date\n"
                    + string.Join('\n', lines.Select((line, i) => i == damaged ? line.Insert(2, "\0") : line))
            );

            Assert.Equal(damaged + 2, Assert.Single(read.Rows, row => row.Rejection is not null).Line);
            Assert.Equal(2, read.Records.Count);
        }
    }

    [Fact]
    public async Task Parquet_is_read_with_its_types_packed_or_not_and_damage_refuses_it()
    {
        byte[] file = await ParquetAsync("Orvel", rows: 3);

        foreach (byte[] bytes in (byte[][])[file, Extract.Gzip(file)])
        {
            Assert.Equal(
                ["Orvel 1893-04-24 ", "Orvel  101", "Orvel 1893-04-24 "],
                Extract
                    .Read(bytes)
                    .Deaths.Select(death => $"{death.Surname} {death.DeathDate} {death.StatedAge?.Years}")
            );
        }

        Assert.Contains("damaged or cut short", Extract.Refusal(file[..^20]));
    }

    [Theory]
    [InlineData(70_000, 1, "over 65,536 bytes")]
    [InlineData(4000, 20_000, "500 times its size")]
    public async Task The_limits_hold_for_Parquet(int nameLength, int rows, string cause) =>
        Assert.Contains(cause, Extract.Refusal(await ParquetAsync(new string('a', nameLength), rows)));

    [Fact]
    public async Task A_nested_Parquet_column_is_named()
    {
        DataField<string> surname = new("surname");
        DataField<string> given = new("first");
        ParquetSchema schema = new(surname, new StructField("given_names", given));
        using MemoryStream file = new();
        await using (
            ParquetWriter writer = await ParquetWriter.CreateAsync(
                schema,
                file,
                cancellationToken: TestContext.Current.CancellationToken
            )
        )
        {
            using ParquetRowGroupWriter group = writer.CreateRowGroup();
            await group.WriteAsync(surname, (string[])["Orvel"]);
            await group.WriteAsync(given, (string[])["Rose"]);
        }

        Assert.Contains("read as blanks: given_names", Plain.Table.Read(file.ToArray(), null, null)[0].Concerns);
    }

    private static async Task<byte[]> ParquetAsync(string surname, int rows)
    {
        DataField[] fields =
        [
            new DataField<string>("surname"),
            new DataField<DateOnly?>("death_date"),
            new DataField<double?>("age"),
        ];
        using MemoryStream file = new();
        await using (
            ParquetWriter writer = await ParquetWriter.CreateAsync(
                new ParquetSchema(fields),
                file,
                new ParquetOptions { CompressionMethod = CompressionMethod.Zstd }
            )
        )
        {
            using ParquetRowGroupWriter group = writer.CreateRowGroup();
            await group.WriteAsync(fields[0], Enumerable.Repeat(surname, rows).ToArray());
            await group.WriteAsync<DateOnly>(
                fields[1],
                Enumerable
                    .Range(0, rows)
                    .Select(row => row == 1 ? null : (DateOnly?)new DateOnly(1893, 4, 24))
                    .ToArray()
                    .AsMemory()
            );
            await group.WriteAsync<double>(
                fields[2],
                Enumerable.Range(0, rows).Select(row => row == 1 ? (double?)101 : null).ToArray().AsMemory()
            );
        }

        return file.ToArray();
    }
}
