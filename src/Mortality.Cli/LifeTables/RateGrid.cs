using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Pipeline;

namespace Mortality.Cli.LifeTables;

/// <summary>Gathers the figures of one sex by year and age from several files, and adds Lexis triangles up to squares.</summary>
internal sealed class RateGrid(Sex sex, bool isCohort)
{
    private readonly Dictionary<int, Square?[]> _years = [];

    [Flags]
    private enum Triangles
    {
        None = 0,
        Lower = 1,
        Upper = 2,
        Both = Lower | Upper,
    }

    public Sex Sex => sex;

    public bool IsCohort => isCohort;

    public bool HasRates => _years.Values.Any(HasRate);

    public void Add(string path, DeathCount count)
    {
        int year = count.DeathYear.GetValueOrDefault();
        Square square = At(path, count, year, count.Age, count.IsOpenAge);

        // One file of counts may give a triangle in several rows, as by region or by source.
        if (square.CountedIn == path)
        {
            square.Deaths.Covered = Triangles.None;
        }

        square.CountedIn = path;
        Add(ref square.Deaths, count.Deaths, Part(year, count.Age, count.BirthYear), "deaths", path, count);
    }

    public void Add(string path, RateRecord record)
    {
        int year = record.Year ?? RateSurface.NoYear;
        Square square = At(path, record, year, record.Age, record.IsOpenAge);
        Triangles part = isCohort ? Triangles.Both : Part(year, record.Age, record.BirthYear);
        Add(ref square.Exposure, record.Exposure, part, "exposure", path, record);
        if (part == Triangles.Both)
        {
            Add(ref square.Deaths, record.Deaths, part, "deaths", path, record);
            Add(ref square.Rate, record.Rate, part, "rate", path, record);
            square.Qx ??= record.LifeTable.Qx;
            square.Ax ??= record.LifeTable.Ax;
        }
        else
        {
            // The rates of two triangles do not add up, but their deaths do.
            Add(ref square.Deaths, record.Deaths ?? record.Rate * record.Exposure, part, "deaths", path, record);
        }
    }

    /// <summary>Without the years that have no rate, as when exposures run longer than deaths.</summary>
    public RateSurface Surface()
    {
        IEnumerable<RateCell> cells = _years.Values.Where(HasRate).SelectMany(ages => ages).OfType<Square>().Select(square => square.Cell());
        return new RateSurface(cells)
        {
            IsCohort = isCohort,
            Sex = sex switch { Sex.Female => LifeTableSex.Female, Sex.Male => LifeTableSex.Male, _ => LifeTableSex.Both },
        };
    }

    private static bool HasRate(Square?[] ages) => Array.Exists(ages, square => square is { Rate.Sum: not null } or { Deaths.Sum: not null, Exposure.Sum: > 0 });

    private static Triangles Part(int year, int age, int? birthYear) => birthYear is null ? Triangles.Both : birthYear == year - age ? Triangles.Lower : Triangles.Upper;

    private static void Add(ref Figure figure, double? value, Triangles part, string name, string path, SourceRecord record)
    {
        if (value is null)
        {
            return;
        }

        if ((figure.Covered & part) != Triangles.None)
        {
            throw new SettingsException(
                $"{path}, line {record.Line}: a second figure for the {name} of this year, age and sex. Give each figure once, and each population apart.");
        }

        figure.Sum = (figure.Sum ?? 0) + value;
        figure.Covered |= part;
    }

    private Square At(string path, SourceRecord record, int year, int age, bool isOpenAge)
    {
        if (age > AgeRates.OldestAge || record is RateRecord { LifeTable.Qx: > 1 })
        {
            throw new SettingsException($"{path}, line {record.Line}: ages must be at most {AgeRates.OldestAge}, and qx at most 1.");
        }

        if (!_years.TryGetValue(year, out Square?[]? ages))
        {
            _years[year] = ages = new Square?[AgeRates.OldestAge + 1];
        }

        Square square = ages[age] ??= new Square(year, age);
        square.IsOpenAge |= isOpenAge;
        return square;
    }

    private struct Figure
    {
        public double? Sum;
        public Triangles Covered;
    }

    private sealed class Square(int year, int age)
    {
        public Figure Rate;
        public Figure Deaths;
        public Figure Exposure;

        public double? Qx { get; set; }

        public double? Ax { get; set; }

        public bool IsOpenAge { get; set; }

        public string? CountedIn { get; set; }

        public RateCell Cell() => new(year, age, Rate.Sum) { Deaths = Deaths.Sum, Exposure = Exposure.Sum, IsOpenAge = IsOpenAge, Qx = Qx, Ax = Ax };
    }
}
