using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Hmd;

/// <summary>
/// The deaths of HMD's Input Database: each row is a shape in the Lexis diagram, as a statistical office published it.
/// </summary>
internal sealed class InputDatabaseLayout(ColumnMap map) : HeadedLayout(map)
{
    private readonly Figures _figures = new(map.Header);
    private readonly Column _population = map.Take("PopName");
    private readonly Column _area = map.Take("Area");
    private readonly Column _year = map.Take("Year");
    private readonly Column _years = map.Take("YearInterval");
    private readonly Column _sex = map.Take("Sex");
    private readonly Column _age = map.Take("Age");
    private readonly Column _width = map.Take("AgeInterval");
    private readonly Column _shape = map.Take("Lexis");
    private readonly Column _deaths = map.Take("Deaths", ColumnRole.Count);
    private readonly Column _used = map.Take("LDB");

    private readonly Dictionary<(int Year, Sex Sex, int Age, string Shape), string?> _areas = [];
    private readonly SortedSet<string> _notes = new(StringComparer.Ordinal);
    private string? _firstPopulation;

    public override RecordKind Kind => RecordKind.Counts;

    public override string Format => "HMD Input Database deaths";

    public override IReadOnlyList<string> Notes => [.. _notes];

    public static bool Fits(Header header) =>
        header.Has("Year", "Age", "AgeInterval") && (header.Has("PopName") || header.Has("Lexis"));

    public static Layout For(Header header)
    {
        var map = new ColumnMap(header);
        map.Require("the deaths of HMD's Input Database", "Sex", "Lexis", "Deaths");
        return new InputDatabaseLayout(map);
    }

    public override Row Read(Cells cells)
    {
        if (ReasonToSkip(cells) is { } reason)
        {
            return cells.Keep() with { Skipped = reason };
        }

        if (
            cells.Text(_population) is { } population
            && !population.Equals(_firstPopulation ??= population, StringComparison.OrdinalIgnoreCase)
        )
        {
            cells.Report(
                $"{_population.Name} differs from that of the first row; give each population a file of its own"
            );
            return cells.Reject();
        }

        if (_years.IsPresent && NumberText.Whole(cells[_years]) != 1)
        {
            cells.ReportRequired(_years, "is not 1, so the deaths have no single year");
            return cells.Reject();
        }

        if (_used.IsPresent && NumberText.Whole(cells[_used]) != 1)
        {
            cells.ReportRequired(_used, "is neither 0 nor 1, so the deaths may repeat other rows");
            return cells.Reject();
        }

        if (
            LexisCell.ReadSex(cells, _sex) is not { } sex
            || LexisCell.ReadAges(cells, _age) is not { } start
            || LexisCell.ReadYear(cells, _year) is not { } year
            || _figures.Required(cells, _deaths) is not { } deaths
        )
        {
            return cells.Reject();
        }

        string shape = Folding.Fold(cells[_shape]);
        if (Place(cells, start, year, shape, sex, deaths) is not { } counts)
        {
            return cells.Reject();
        }

        string? area = cells.Text(_area);
        if (!_areas.TryAdd((year, sex, start.First, shape), area) && _areas[(year, sex, start.First, shape)] != area)
        {
            _notes.Add("Several areas give deaths for the same year, age and sex; all are kept, and add up.");
        }

        return cells.Keep(counts);
    }

    private string? ReasonToSkip(Cells cells)
    {
        string? reason = NumberText.Whole(cells[_used]) == 0 ? "a row that HMD does not use (LDB 0)" : null;
        if (reason is null && Folding.Fold(cells[_age]) is ("TOT" or "UNK") and var age)
        {
            reason = age == "TOT" ? "a total" : "deaths at an unknown age";
            if (age == "UNK" && NumberText.Whole(cells[_deaths]) != 0)
            {
                _notes.Add(
                    "Deaths at an unknown age were left out. "
                        + "HMD's own tables share them among the ages, and so give more."
                );
            }
        }

        return reason ?? (cells[_deaths] is "." ? "a row whose deaths are not known" : null);
    }

    private SourceRecord[]? Place(Cells cells, AgeGroup start, int year, string shape, Sex sex, double deaths)
    {
        int line = cells.Line;
        int age = start.First;
        if (shape is not ("TL" or "TU" or "RR" or "VV") && (shape != "RV" || age != 0))
        {
            cells.ReportRequired(_shape, "is not TL, TU, RR, VV, or RV at age 0, so the deaths cannot be placed");
            return null;
        }

        // Whatever its shape, an open interval holds every cohort beyond its start.
        if (start.IsOpen || cells[_width] is "+")
        {
            return [new LexisCell(new AgeGroup(age, IsOpen: true), null, year).Count(line, sex, deaths)];
        }

        if (
            NumberText.Whole(cells[_width]) is not (> 0 and var width)
            || width > AgeGroup.OldestAge - age
            || (width > 1 && shape is "TL" or "TU")
        )
        {
            cells.ReportRequired(_width, $"is not + or a width that the shape {shape} can have at this age");
            return null;
        }

        if (shape == "RR")
        {
            LexisCell rectangle = new(new AgeGroup(age, width), null, year);
            if (rectangle.IsSquare)
            {
                _notes.Add(SquareSplit.Note);
            }

            return SquareSplit.Counts(line, sex, rectangle, deaths);
        }

        if (width > 1)
        {
            _notes.Add(
                "Deaths in groups of several cohorts were spread evenly. "
                    + "Their totals hold, but they say nothing of mortality by single age."
            );
            cells.Report(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"the deaths of {width} ages from {age} are spread evenly, so their ages are estimates"
                )
            );
        }

        // A cohort's year runs from the upper triangle of one age into the lower triangle of the next.
        IEnumerable<LexisCell> cohorts = Enumerable
            .Range(age, width)
            .SelectMany(each => new[] { LexisCell.Upper(each, year), LexisCell.Lower(each + 1, year) });
        LexisCell[] triangles = shape switch
        {
            "TL" => [LexisCell.Lower(age, year)],
            "TU" => [LexisCell.Upper(age, year)],
            "VV" => [.. cohorts],
            _ => [LexisCell.Lower(age, year), .. cohorts],
        };
        if (triangles.Length > 1)
        {
            _notes.Add(
                "Deaths by cohort and year (VV, RV) were split equally among their Lexis triangles, "
                    + "so their ages are estimates."
            );
        }

        return [.. triangles.Select(cell => cell.Count(line, sex, SquareSplit.Rounded(deaths / triangles.Length)))];
    }
}
