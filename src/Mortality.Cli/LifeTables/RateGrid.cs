using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Formats.Values;
using Mortality.Pipeline;

namespace Mortality.Cli.LifeTables;

/// <summary>
/// Gathers the figures of one sex by year and age from several files, and adds deaths up to the cells of the
/// exposures.
/// </summary>
internal sealed class RateGrid(Sex sex, bool isCohort)
{
    private readonly Dictionary<int, Square?[]> _years = [];
    private readonly HashSet<int> _abridgedYears = [];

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

    public bool IsEmpty => _years.Count == 0;

    /// <summary>
    /// The count lies within one age group of the exposures, or its year has none and so gives no table.
    /// </summary>
    public bool TakesWhole(DeathCount count) =>
        GroupHolding(YearOf(count), count.Age, count.AgeWidth) is not null
        || (
            _abridgedYears.Count > 0
            && !_years.GetValueOrDefault(YearOf(count), []).Any(square => square?.Exposure.Sum is not null)
        );

    /// <summary>To be called after every rate and exposure has been added.</summary>
    public void Add(string path, DeathCount count)
    {
        int year = YearOf(count);
        Square? group = GroupHolding(year, count.Age, count.AgeWidth);
        if (count.IsOpenAge && group is { IsOpenAge: false })
        {
            throw new SettingsException(
                $"{path}, line {count.Line}: the deaths at {count.Age}+ span several age groups of the exposures. "
                    + "Give both the same open group."
            );
        }

        Square square = group ?? At(path, count, year, new AgeGroup(count.Age, count.AgeWidth, count.IsOpenAge));

        // One file of counts may give a triangle in several rows, as by region or by source.
        if (square.CountedIn == path)
        {
            square.Deaths.Covered = Triangles.None;
        }

        square.CountedIn = path;
        Triangles part = isCohort ? Triangles.Both : Part(year, count.Age, count.BirthYear);
        Add(ref square.Deaths, count.Deaths, part, "deaths", path, count);
    }

    public void Add(string path, RateRecord record)
    {
        int year = record.Year ?? RateSurface.NoYear;
        Square square = At(path, record, year, new AgeGroup(record.Age, record.AgeWidth, record.IsOpenAge));
        Triangles part = isCohort ? Triangles.Both : Part(year, record.Age, record.BirthYear);
        Add(ref square.Exposure, record.Exposure, part, "exposure", path, record);
        if (part == Triangles.Both)
        {
            Add(ref square.Deaths, record.Deaths, part, "deaths", path, record);
            Add(ref square.Rate, record.Rate, part, "rate", path, record);
            square.Qx ??= record.LifeTable.Qx;
            square.Ax ??= record.LifeTable.Ax;
            square.Lx ??= record.LifeTable.Lx;
            square.Ex ??= record.LifeTable.Ex ?? record.LifeTable.Tx / record.LifeTable.Lx;
            square.Source = (path, record.Line);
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
        IEnumerable<RateCell> cells = _years.Values.Where(HasRate).SelectMany(Cells);
        return new RateSurface(cells)
        {
            IsCohort = isCohort,
            Sex = sex switch
            {
                Sex.Female => LifeTableSex.Female,
                Sex.Male => LifeTableSex.Male,
                _ => LifeTableSex.Both,
            },
        };
    }

    private static bool HasRate(Square?[] ages) =>
        Array.Exists(ages, square =>
            square
                is { Rate.Sum: not null }
                    or { Deaths.Sum: not null, Exposure.Sum: > 0 }
                    or { Qx: not null }
                    or { Lx: not null }
        );

    private static IEnumerable<RateCell> Cells(Square?[] ages)
    {
        Square[] squares = [.. ages.OfType<Square>()];
        return SurvivorColumns.Cells([
            .. squares.Select(square => new GivenRow(square.Cell(), square.Lx, square.Ex, square.Source)),
        ]);
    }

    private static int YearOf(DeathCount count) => count.DeathYear ?? count.BirthYear.GetValueOrDefault();

    private static Triangles Part(int year, int age, int? birthYear)
    {
        if (birthYear is null)
        {
            return Triangles.Both;
        }

        return birthYear == year - age ? Triangles.Lower : Triangles.Upper;
    }

    private static void Add(
        ref Figure figure,
        double? value,
        Triangles part,
        string name,
        string path,
        SourceRecord record
    )
    {
        if (value is null)
        {
            return;
        }

        if ((figure.Covered & part) != Triangles.None)
        {
            throw new SettingsException(
                $"{path}, line {record.Line}: a second figure for the {name} of this year, age and sex. "
                    + "Give each figure once, and each population apart."
            );
        }

        figure.Sum = (figure.Sum ?? 0) + value;
        figure.Covered |= part;
    }

    // One file may write an open group as 110+ and another as 110.
    private static bool Overlap(AgeGroup? known, AgeGroup group) =>
        known is { } other
        && (other.First, other.Width) != (group.First, group.Width)
        && other.First < group.First + group.Width
        && group.First < other.First + other.Width;

    private Square? GroupHolding(int year, int age, int width)
    {
        if (!_abridgedYears.Contains(year))
        {
            return null;
        }

        AgeGroup wanted = new(age, width);
        return Array.Find(_years[year], square => square?.Exposure.Sum is not null && square.Ages.Contains(wanted));
    }

    private Square At(string path, SourceRecord record, int year, AgeGroup group)
    {
        if (group.First + group.Width - 1 > AgeRates.OldestAge || record is RateRecord { LifeTable.Qx: > 1 })
        {
            throw new SettingsException(
                $"{path}, line {record.Line}: ages must be at most {AgeRates.OldestAge}, "
                    + "and qx at most 1, not per thousand."
            );
        }

        if (!_years.TryGetValue(year, out Square?[]? ages))
        {
            ages = new Square?[AgeRates.OldestAge + 1];
            _years[year] = ages;
        }

        if (group.Width > 1)
        {
            _abridgedYears.Add(year);
        }

        if (_abridgedYears.Contains(year) && Array.Find(ages, other => Overlap(other?.Ages, group)) is { } overlapped)
        {
            throw new SettingsException(
                $"{path}, line {record.Line}: the ages {group} overlap {overlapped.Ages}, given for the same year "
                    + "and sex. Give all the figures in the same groups, and no subtotals."
            );
        }

        Square square = ages[group.First] ??= new Square(year, group.First, group.Width);
        square.IsOpenAge |= group.IsOpen;
        return square;
    }

    private struct Figure
    {
        public double? Sum;
        public Triangles Covered;
    }

    private sealed class Square(int year, int age, int width)
    {
        public Figure Rate;
        public Figure Deaths;
        public Figure Exposure;

        public double? Qx { get; set; }

        public double? Ax { get; set; }

        public double? Lx { get; set; }

        public double? Ex { get; set; }

        public (string Path, int Line) Source { get; set; }

        public bool IsOpenAge { get; set; }

        public AgeGroup Ages => new(age, width, IsOpenAge);

        public string? CountedIn { get; set; }

        public RateCell Cell() =>
            new(year, age, Rate.Sum)
            {
                AgeWidth = width,
                IsOpenAge = IsOpenAge,
                Deaths = Deaths.Sum,
                Exposure = Exposure.Sum,
                Qx = Qx,
                Ax = Ax,
            };
    }
}
