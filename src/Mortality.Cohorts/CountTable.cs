using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Cohorts;

/// <summary>What one count covers: a Lexis triangle of one sex, or something coarser.</summary>
internal readonly record struct Cell(
    Sex Sex,
    int Age,
    int? BirthYear,
    int? DeathYear,
    bool IsOpenAge = false,
    int AgeWidth = 1
)
{
    public static Cell Of(DeathCount count) =>
        new(count.Sex, count.Age, count.BirthYear, count.DeathYear, count.IsOpenAge, count.AgeWidth);

    public bool Holds(Sex sex, Lifespan life) =>
        sex == Sex
        && life.Age.Years >= Age
        && (IsOpenAge || life.Age.Years < Age + AgeWidth)
        && (BirthYear ?? life.Birth.Year) == life.Birth.Year
        && (DeathYear ?? life.Death.Year) == life.Death.Year;

    public DeathCount With(double deaths) =>
        new()
        {
            Sex = Sex,
            Age = Age,
            AgeWidth = AgeWidth,
            IsOpenAge = IsOpenAge,
            BirthYear = BirthYear,
            DeathYear = DeathYear,
            Deaths = deaths,
        };
}

/// <summary>The counts of every extract as one table, in which no death is counted twice.</summary>
internal sealed class CountTable
{
    private readonly Dictionary<Cell, int> _lastSource = [];
    private readonly Dictionary<Cell, double> _deaths = [];

    /// <param name="counts">
    /// Extract by extract. Where two give the same cell, the later stands. Rows of one extract add up,
    /// as those of several regions would.
    /// </param>
    public CountTable(IReadOnlyList<DeathCount> counts)
    {
        Counts = counts;
        foreach (DeathCount count in counts)
        {
            _lastSource[Cell.Of(count)] = count.ExtractId;
        }

        Dictionary<(Cell Cell, int Extract), double> replaced = [];
        foreach (DeathCount count in counts)
        {
            Cell cell = Cell.Of(count);
            if (IsDuplicate(count))
            {
                replaced[(cell, count.ExtractId)] = replaced.GetValueOrDefault((cell, count.ExtractId)) + count.Deaths;
            }
            else
            {
                if (_deaths.ContainsKey(cell))
                {
                    AddedRows++;
                }

                _deaths[cell] = _deaths.GetValueOrDefault(cell) + count.Deaths;
            }
        }

        RevisedCells = replaced.Count(pair => Math.Abs(pair.Value - _deaths[pair.Key.Cell]) > 0.005);
    }

    public IReadOnlyList<DeathCount> Counts { get; }

    /// <summary>Cells to which two extracts give different values.</summary>
    public int RevisedCells { get; }

    /// <summary>Counts that were added to another of the same cell in the same extract.</summary>
    public int AddedRows { get; }

    /// <summary>In a fixed order, so that sums over them do not depend on the order of the rows.</summary>
    public IEnumerable<DeathCount> Cells =>
        _deaths
            .OrderBy(pair => (pair.Key.DeathYear, pair.Key.Age, pair.Key.BirthYear))
            .ThenBy(pair => (pair.Key.Sex, pair.Key.IsOpenAge, pair.Key.AgeWidth))
            .Select(pair => pair.Key.With(pair.Value));

    public bool IsDuplicate(DeathCount count) => _lastSource[Cell.Of(count)] != count.ExtractId;

    /// <summary>Takes out someone who is now held as an individual.</summary>
    public void RemoveOne(Sex sex, Lifespan claimed)
    {
        Cell triangle = new(sex, claimed.Age.Years, claimed.Birth.Year, claimed.Death.Year);
        Cell cell = _deaths.ContainsKey(triangle)
            ? triangle
            : _deaths.Keys.FirstOrDefault(coarser => coarser.Holds(sex, claimed));
        if (_deaths.TryGetValue(cell, out double deaths))
        {
            _deaths[cell] = Math.Max(0, deaths - 1);
        }
    }
}
