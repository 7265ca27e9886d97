using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Storage.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Tests;

public abstract class ExtractStoreTests(bool onServer) : StoreTests(onServer)
{
    private ExtractStore Store => new(Database);

    [Fact]
    public void A_death_comes_back_with_every_field() =>
        AssertRoundTrip(
            Person(
                new DeathRecord
                {
                    SpouseName = "Anselme Quérard",
                    DeathDate = PartialDate.Of(1999, 2),
                    BurialDate = PartialDate.Of(1999, 3, 1),
                    BaptismDate = PartialDate.Of(1893, 5),
                    DeathPlace = new Place("Val-Sec", "2A004", "FRA"),
                    ActNumber = "0042",
                    NationalNumber = "00012",
                    StatedAge = new StatedAge(105, 0),
                    ValidatedAtSource = true,
                    IsOpposition = true,
                    IsOpposed = true,
                    Part = 1,
                }
            ),
            new DeathRecord { Line = 3 },
            new DeathRecord { Line = 4, StatedAge = new StatedAge(0) },
            new DeathRecord { Line = 5, StatedAge = new StatedAge(122, 365) }
        );

    [Fact]
    public void A_birth_comes_back_with_every_field() =>
        AssertRoundTrip(
            Person(
                new BirthRecord
                {
                    Part = 1,
                    SearchKey = "ORVEL 1893",
                    NotedDeathDate = PartialDate.Of(1894, 8),
                    BaptismDate = PartialDate.Of(1893),
                    RegistrationDate = new PartialDate(new DateOnly(1893, 4, 25), new DateOnly(1894, 1, 2)),
                }
            ),
            new BirthRecord { Line = 3 }
        );

    [Fact]
    public void Evidence_comes_back_with_every_field() =>
        AssertRoundTrip(
            Person(
                new EvidenceRecord
                {
                    Part = 1,
                    Kind = "census",
                    Date = PartialDate.Of(1901, 3, 31),
                    Age = 7,
                    Place = new Place("Val-Sec", "007", "CAN"),
                    SpouseName = "Nobody",
                }
            ),
            new EvidenceRecord { Line = 3, Age = 0 },
            new EvidenceRecord { Line = 4 }
        );

    [Fact]
    public void Counts_of_both_sexes_on_one_line_come_back_with_every_field() =>
        AssertRoundTrip(
            new DeathCount
            {
                Line = 2,
                Part = 1,
                Sex = Sex.Female,
                Age = 110,
                IsOpenAge = true,
                BirthYear = 1880,
                DeathYear = 1990,
                Deaths = 0.1 + 0.2,
            },
            new DeathCount
            {
                Line = 2,
                Part = 2,
                Sex = Sex.Male,
                Age = 110,
                IsOpenAge = true,
                BirthYear = null,
                DeathYear = 1990,
                Deaths = 0,
            },
            new DeathCount
            {
                Line = 3,
                Sex = Sex.Male,
                Age = 80,
                AgeWidth = 5,
                BirthYear = 1900,
                DeathYear = null,
                Deaths = 7,
            }
        );

    [Fact]
    public void A_row_problem_comes_back_with_every_field() =>
        AssertRoundTrip(
            new RowProblem
            {
                Line = 2,
                Part = 1,
                IsSkipped = true,
                IsRejection = true,
                Reason = "a stray quote",
            },
            new RowProblem
            {
                Line = 3,
                IsRejection = false,
                Reason = "sex is '?'",
            }
        );

    [Fact]
    public void An_extract_comes_back_with_what_was_learned_while_reading_it()
    {
        Extract extract = NewExtract("aa");
        IEnumerable<SourceRecord> Rows()
        {
            yield return new DeathRecord { Line = 2 };
            (extract.Format, extract.Encoding, extract.IgnoredColumns, extract.Rows, extract.RejectedRows) = (
                "plain CSV",
                "UTF-8",
                ["métier", "a,b"],
                7,
                6
            );
        }

        Store.Add(extract, Rows(), Token);

        Extract found = Store.Find("isle", RecordKind.Deaths, "aa", "settings");
        Assert.Equivalent(extract, found, strict: true);
        Assert.Equal((7, DateTimeKind.Utc), (found.Rows, found.ReadAt.Kind));
        Assert.Null(Store.Find("other", RecordKind.Deaths, "aa", "settings"));
        Assert.Null(Store.Find("isle", RecordKind.Births, "aa", "settings"));
        Assert.Null(Store.Find("isle", RecordKind.Deaths, "aa", "other settings"));
    }

    [Fact]
    public void No_record_is_lost_or_repeated_at_the_edge_of_a_page()
    {
        // Three to a line, so that pages and batches end within one.
        DeathRecord[] records =
        [
            .. Enumerable
                .Range(0, 12_001)
                .Select(n => new DeathRecord
                {
                    Line = 7 * (n / 3),
                    Part = n % 3,
                    Id = $"d{n}",
                }),
        ];
        Extract extract = Add("aa", records);

        Assert.Equal(records.Select(record => record with { ExtractId = extract.Id }), Read<DeathRecord>(extract));
    }

    [Fact]
    public void Empty_long_and_damaged_text_come_back_as_they_were()
    {
        BirthRecord birth = new()
        {
            Line = 1,
            Surname = "",
            FatherName = "a\0b\uFFFF0",
            GivenNames = string.Concat(Enumerable.Repeat("é𠀀", 2000)),
        };
        Extract extract = Add("aa", birth);

        Assert.Equal(birth with { ExtractId = extract.Id }, Assert.Single(Read<BirthRecord>(extract)));
    }

    [Fact]
    public void A_search_finds_births_in_every_block_of_the_current_extracts()
    {
        static BirthRecord Birth(int block, string key) =>
            new() { Line = block * StudyContext.SearchBlockLines, SearchKey = key };
        Store.Deliveries.Deliver("a.csv", Add("old", Birth(0, "B 1890")), Noon);
        Store.Deliveries.Deliver("a.csv", Add("aa", Birth(0, "B 1893"), Birth(1, "C 1890"), Birth(5, "B 1891")), Noon);
        Store.Deliveries.Deliver("b.csv", Add("bb", Birth(1, "B 1892")), Noon);

        Assert.Equal(
            ["B 1891", "B 1892", "B 1893"],
            new BirthSearch(Database).Between("isle", "B 0000", "B 9999", 10).Select(birth => birth.SearchKey)
        );
        Assert.Equal(4, new BirthSearch(Database).Between("isle", "B", "~", 10).Count);
        Assert.Empty(new BirthSearch(Database).Between("other", "B 0000", "B 9999", 10));
    }

    [Fact]
    public void Others_can_write_while_a_load_waits_for_its_rows()
    {
        RunLog impatient = new(Open(DatabaseOptions.OneRetry));
        IEnumerable<SourceRecord> Rows()
        {
            yield return new DeathRecord { Line = 1 };
            yield return new DeathRecord { Line = 1 + impatient.Start(Noon) };
        }

        Extract extract = NewExtract("aa");
        Store.Add(extract, Rows(), Token);

        Assert.Equal([1, 2], Read<DeathRecord>(extract).Select(record => record.Line));
    }

    [Fact]
    public void A_load_cut_short_is_never_found_and_can_be_done_again()
    {
        IEnumerable<SourceRecord> failing = Enumerable
            .Range(1, 30_000)
            .Select(line =>
                line > 20_001
                    ? throw new IOException("cut")
                    : new RowProblem
                    {
                        Line = line,
                        IsRejection = true,
                        Reason = "first try",
                    }
            );

        Assert.Throws<IOException>(() => Store.Add(NewExtract("aa"), failing, Token));
        Assert.Null(Store.Find("isle", RecordKind.Deaths, "aa", "settings"));

        Add(
            "aa",
            new RowProblem
            {
                Line = 1,
                IsRejection = true,
                Reason = "second try",
            }
        );
        Assert.Equal("second try", Assert.Single(Database.Use(db => db.Set<RowProblem>().ToList(), Token)).Reason);
    }

    [Fact]
    public void A_delivery_replaces_only_what_stood_at_its_path()
    {
        (Extract first, Extract second) = (Add("aa"), Add("bb"));

        bool[] replaced =
        [
            Store.Deliveries.Deliver("z.csv", first, Noon),
            Store.Deliveries.Deliver("m.csv", first, Noon),
            Store.Deliveries.Deliver("a.csv", first, Noon),
            Store.Deliveries.Deliver("a.csv", first, Noon),
            Store.Deliveries.Deliver("a.csv", second, Noon),
        ];

        Assert.Equal([false, false, false, false, true], replaced);
        Assert.Equal(
            ["bb a.csv", "aa m.csv z.csv"],
            Store.Current("isle").Select(current => $"{current.Extract.Sha256} {string.Join(' ', current.Paths)}")
        );
        Assert.Empty(Store.Current("other"));
    }

    [Fact]
    public void Fetch_tells_apart_records_that_share_an_id_and_a_line()
    {
        Extract first = Add(
            "aa",
            new BirthRecord
            {
                Line = 2,
                Id = "1",
                Surname = "Orvel",
            },
            new BirthRecord { Line = 3, Id = "2" }
        );
        Extract second = Add(
            "bb",
            new BirthRecord
            {
                Line = 2,
                Id = "1",
                Surname = "Tassin",
            }
        );
        RecordRef[] wanted = [new("1", first.Id, 2), new("1", second.Id, 2)];

        Dictionary<RecordRef, BirthRecord> found = Store.Fetch<BirthRecord>([.. wanted, wanted[0]], Token);

        Assert.Equal(2, found.Count);
        Assert.Equal(["Orvel", "Tassin"], wanted.Select(record => found[record].Surname));
    }

    private static T Person<T>(T record)
        where T : PersonRecord =>
        (T)(
            (PersonRecord)record with
            {
                Line = 2,
                Id = "007",
                Surname = "D'Œuvray\"; --",
                GivenNames = "Zoé Aglaé",
                Sex = Sex.Female,
                BirthDate = PartialDate.Of(1893, 4, 24),
                BirthPlace = new Place("Saint-Éloi", "01234", "Belgique"),
                FatherName = "Côme",
                MotherName = "Irène Tassin",
            }
        );

    private static Extract NewExtract(string sha256) =>
        new()
        {
            Population = "isle",
            Kind = RecordKind.Deaths,
            Sha256 = sha256,
            ReadWith = "settings",
            Bytes = 5_000_000_000,
            ReadAt = Noon,
        };

    private Extract Add(string sha256, params SourceRecord[] rows)
    {
        Extract extract = NewExtract(sha256);
        Store.Add(extract, rows, Token);
        return extract;
    }

    private List<T> Read<T>(Extract extract)
        where T : SourceRecord => [.. Store.Read<T>([new CurrentExtract(extract, ["a.csv"])], Token)];

    // The first record must fill every field, so that a field added to the type cannot escape this test.
    private void AssertRoundTrip<T>(params T[] records)
        where T : SourceRecord
    {
        Assert.All(
            typeof(T)
                .GetProperties()
                .Where(field =>
                    field.CanWrite && field.Name is not (nameof(SourceRecord.ExtractId) or nameof(DeathRecord.FollowUp))
                ),
            field =>
                Assert.NotEqual(
                    field.PropertyType.IsValueType ? Activator.CreateInstance(field.PropertyType) : null,
                    field.GetValue(records[0])
                )
        );

        Extract extract = Add("aa", records);

        Assert.Equal(records.Select(record => (SourceRecord)record with { ExtractId = extract.Id }), Read<T>(extract));
    }

    public sealed class OnSqlite() : ExtractStoreTests(onServer: false);

    public sealed class OnPostgreSql() : ExtractStoreTests(onServer: true);
}
