using System.Globalization;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;
using Mortality.Pipeline.Releases;
using Mortality.Validation;
using Mortality.Validation.Quality;
using Parquet;
using Parquet.Schema;

namespace Mortality.Pipeline.Publishing;

/// <summary>The extinct cohorts in the layouts that other tools already read.</summary>
internal static class CohortExports
{
    private const int RowGroup = 100_000;

    /// <param name="regions">What <see cref="Regions"/> gave for each of the people.</param>
    public static void Write(
        ReleaseDraft draft,
        Population population,
        CohortStudy study,
        CaseOutline[] people,
        IEnumerable<string> regions
    )
    {
        string name = population.Name;
        draft.Write($"{name}/people_idl.txt", writer =>
            WriteIdl(writer, population.Territory?.Country ?? Countries.CodeOf(name), people.Zip(regions))
        );
        draft.WriteBytes($"{name}/people.parquet", stream =>
            WriteParquetAsync(stream, name, people).GetAwaiter().GetResult()
        );
        foreach (Sex sex in CohortStudy.Sexes)
        {
            draft.Write($"{name}/lexis/{sex.Code().ToLowerInvariant()}{name}.txt", writer =>
                WriteTriangles(writer, population.MinAge, study.Triangles(sex))
            );
        }
    }

    /// <summary>The four columns of place in the IDL's layout.</summary>
    public static string Regions(DeathRecord claim, Territory? territory) =>
        $"{Region(claim.BirthPlace, territory)};{Region(claim.DeathPlace, territory)}";

    private static void WriteIdl(TextWriter writer, string? country, IEnumerable<(CaseOutline, string)> people)
    {
        writer.Write(
            "COUNTRY;IDL_ID;AGEYEARS;DAYSSINCEBD;AGEDAYS;SEX;BIRTH_DAY;BIRTH_MONTH;BIRTH_YEAR;DEATH_DAY;DEATH_MONTH;DEATH_YEAR;"
                + "BIRTH_COUNTRY;BIRTH_LOCALITY;DEATH_COUNTRY;DEATH_LOCALITY;VALIDATION\n"
        );
        foreach ((CaseOutline person, string regions) in people)
        {
            Lifespan life = person.Lifespan.GetValueOrDefault();
            writer.Write(
                string.Join(
                    ';',
                    country ?? regions.Split(';')[2],
                    person.Id,
                    life.Age.Years,
                    life.Age.Days,
                    life.Death.DayNumber - life.Birth.DayNumber,
                    person.Sex.Code(),
                    Parts(person.BirthDate, life.Birth),
                    Parts(person.DeathDate, life.Death),
                    regions,
                    person.HasProof ? "YES" : "SAMPLE OUT"
                ) + "\n"
            );
        }
    }

    // A part that the record does not give stays blank; the stated age then places the dates as the study did.
    private static string Parts(PartialDate date, DateOnly standing) =>
        $"{(date.IsExact ? standing.Day : null)};{(date.Width <= 31 && date.Earliest.Month == date.Latest.Month ? standing.Month : null)};{standing.Year}";

    // A commune and two dates would name the person. Region codes open with a letter.
    private static string Region(Place place, Territory? territory) =>
        $"{CountryOf(place, territory)};{(place.Code is [var first, ..] && char.IsAsciiLetter(first) ? Bare(place.Code) : "")}";

    private static string? CountryOf(Place place, Territory? territory)
    {
        if (territory?.Locate(place) == Whereabouts.Inside)
        {
            return territory.Country;
        }

        return Countries.CodeOf(place.Country) ?? (place.Code is ['9', '9', ..] ? Countries.CodeOf(place.Code) : null);
    }

    // The layout has no quoting.
    private static string Bare(string? text) => Domain.Names.Folding.Fold(text).Replace(' ', '-');

    // Triangle 1 is the lower, with those who reach the birthday; 2 is the upper, with those alive on the next 1
    // January.
    private static void WriteTriangles(TextWriter writer, int firstAge, List<DeathTally> tallies)
    {
        Dictionary<(int Age, int Born, int Died), double> deaths = tallies.ToDictionary(
            tally => (tally.Age, tally.BirthYear, tally.DeathYear),
            tally => tally.Deaths
        );
        List<TriangleRow> rows = [];
        foreach (IGrouping<int, DeathTally> cohort in tallies.GroupBy(tally => tally.BirthYear))
        {
            double alive = 0;
            for (int age = cohort.Max(cell => cell.Age); age >= firstAge; age--)
            {
                for (int triangle = 2; triangle >= 1; triangle--)
                {
                    int year = cohort.Key + age + triangle - 1;
                    double died = deaths.GetValueOrDefault((age, cohort.Key, year));
                    alive += died;
                    rows.Add(new TriangleRow(year, age, triangle, cohort.Key, alive, died));
                }
            }
        }

        writer.Write("Year, Age,Triangle,Cohort, Population,  Deaths\n");
        foreach (TriangleRow row in rows.OrderBy(row => (row.Year, row.Age, row.Triangle)))
        {
            writer.Write(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{row.Year},{row.Age, 4},{row.Triangle, 4},{row.Cohort, 9},{row.Alive, 11:0.##},{row.Deaths, 10:0.##}\n"
                )
            );
        }
    }

    private static async Task WriteParquetAsync(Stream stream, string population, CaseOutline[] everyone)
    {
        static ParquetColumn Text(string name, Func<CaseOutline, string> value) =>
            new(new DataField<string>(name), (group, field, people) =>
                group.WriteAsync(field, Array.ConvertAll(people, person => value(person)))
            );
        static ParquetColumn Number<T>(string name, Func<Lifespan, T> value)
            where T : struct =>
            new(new DataField<T>(name), (group, field, people) =>
                group.WriteAsync<T>(
                    field,
                    Array.ConvertAll(people, person => value(person.Lifespan.GetValueOrDefault())).AsMemory()
                )
            );
        static ParquetColumn Day(string name, Func<CaseOutline, PartialDate> value) =>
            new(new DataField<DateOnly?>(name), (group, field, people) =>
                group.WriteAsync<DateOnly>(
                    field,
                    Array
                        .ConvertAll(people, person =>
                            value(person) is { IsExact: true } date ? date.Earliest : (DateOnly?)null
                        )
                        .AsMemory()
                )
            );

        ParquetColumn[] columns =
        [
            Text("id", c => c.Id),
            Text("sex", c => c.Sex.Code()),
            Day("birth_date", c => c.BirthDate),
            Day("death_date", c => c.DeathDate),
            Number("age", life => life.Age.Years),
            Number("age_days", life => life.Age.Days),
            Number("exact_age", life => life.Age.Exact),
            Number("cohort", life => life.Birth.Year),
            Text("population", _ => population),
            Text("verdict", c => Wording.Of(c.Verdict)),
            Text("birth_date_text", c => c.BirthDate.ToString()),
            Text("death_date_text", c => c.DeathDate.ToString()),
        ];
        await using ParquetWriter writer = await ParquetWriter.CreateAsync(
            new ParquetSchema(columns.Select(column => column.Field)),
            stream
        );
        foreach (CaseOutline[] people in everyone.Chunk(RowGroup))
        {
            using ParquetRowGroupWriter group = writer.CreateRowGroup();
            foreach ((DataField field, var write) in columns)
            {
                await write(group, field, people);
            }
        }
    }

    private readonly record struct TriangleRow(
        int Year,
        int Age,
        int Triangle,
        int Cohort,
        double Alive,
        double Deaths
    );

    private sealed record ParquetColumn(
        DataField Field,
        Func<ParquetRowGroupWriter, DataField, CaseOutline[], Task> Write
    );
}
