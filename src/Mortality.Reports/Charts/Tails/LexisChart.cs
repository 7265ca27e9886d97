using Mortality.Estimation.Tails;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Tails;

/// <summary>
/// The deaths by date and age, inside their window. A long list is counted in squares, and only its oldest lives are
/// drawn.
/// </summary>
internal static class LexisChart
{
    private const int MostLives = 300;
    private const int OldestLives = 25;
    private const double MostColumns = 45;
    private const double MostRows = 25;

    public static Chart Of(TailSample sample)
    {
        DataPoint[] deaths =
        [
            .. sample
                .Deaths.Where(death => death.Day is not null)
                .Select(death => new DataPoint(Year(death.Day.GetValueOrDefault()), death.Age)),
        ];
        OxyRect frame = Frame(sample, deaths);
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(Axis(frame.Left, frame.Right).Styled(AxisPosition.Bottom, Say["Year"]));
        plot.Axes.Add(Axis(frame.Top, frame.Bottom).Styled(AxisPosition.Left, Say["Age"]));

        string caption = Say["Each line is a life past the threshold, and its dot is the death."];
        if (deaths.Length > MostLives)
        {
            (RectangleBarSeries squares, int most) = Squares(deaths, frame);
            plot.Series.Add(squares);
            deaths = [.. deaths.OrderByDescending(death => death.Y).Take(OldestLives)];
            caption = Say[
                "The darker a cell, the more deaths it holds, from 1 to {0:N0} on a log scale. "
                    + "The lines are the {1} longest lives.",
                most,
                OldestLives
            ];
        }

        LineSeries lives = new() { Color = OxyColor.FromAColor(90, Palette.Ink), StrokeThickness = 0.8 };
        ScatterSeries dots = Marks.Dots(2.2);
        foreach (DataPoint death in deaths)
        {
            lives.Points.AddRange([
                new(death.X - (death.Y - sample.Threshold), sample.Threshold),
                death,
                DataPoint.Undefined,
            ]);
            dots.Points.Add(new ScatterPoint(death.X, death.Y));
        }

        plot.Series.Add(lives);
        plot.Series.Add(dots);
        if (sample.Window != new TruncationWindow())
        {
            plot.Series.Add(Outline(sample.Window, frame));
            caption += " " + Say["Deaths outside the window are not on the list."];
        }

        if (sample.Coarse.Lives.Count > 0)
        {
            caption += " " + Say["Lives whose age at death is not known are not drawn."];
        }

        return new Chart("tail-lexis", Say["Lexis diagram of the deaths"], caption, plot);
    }

    private static double Year(DateOnly day) =>
        day.Year + ((day.DayOfYear - 1.0) / (DateTime.IsLeapYear(day.Year) ? 366 : 365));

    private static LinearAxis Axis(double from, double to) =>
        new()
        {
            Minimum = from,
            Maximum = to,
            MajorStep = TailCharts.YearStep(to - from),
            MinorStep = TailCharts.YearStep(to - from),
        };

    // An edge of the window that is far from any death stays off the chart.
    private static OxyRect Frame(TailSample sample, DataPoint[] deaths)
    {
        double first = deaths.Min(death => death.X);
        double last = deaths.Max(death => death.X);
        TruncationWindow window = sample.Window;
        DateOnly?[] edges = [window.From, window.To, window.Second?.From, window.Second?.To];
        double[] years =
        [
            first,
            last,
            .. edges.OfType<DateOnly>().Select(Year).Where(year => year > first - 25 && year < last + 25),
        ];
        double left = Math.Floor(years.Min()) - 2;
        return new OxyRect(
            left,
            sample.Threshold,
            Math.Ceiling(years.Max()) + 2 - left,
            Math.Floor(sample.Oldest + 0.25) + 1
        );
    }

    private static (RectangleBarSeries Squares, int Most) Squares(DataPoint[] deaths, OxyRect frame)
    {
        double width = Math.Ceiling(frame.Width / MostColumns);
        double height = Math.Ceiling(frame.Height / MostRows);
        var cells = deaths
            .CountBy(death =>
                (Column: (int)((death.X - frame.Left) / width), Row: (int)((death.Y - frame.Top) / height))
            )
            .ToList();
        int most = cells.Max(cell => cell.Value);
        RectangleBarSeries squares = new() { StrokeThickness = 0, LabelFormatString = null };
        foreach (((int column, int row), int count) in cells)
        {
            double year = frame.Left + (column * width);
            double age = frame.Top + (row * height);
            double depth = 0.12 + (0.88 * Math.Log(count) / Math.Log(most + 1));
            squares.Items.Add(
                new RectangleBarItem(year, age, year + width, age + height)
                {
                    Color = OxyColor.Interpolate(OxyColors.White, Palette.Blue, depth),
                }
            );
        }

        return (squares, most);
    }

    private static LineSeries Outline(TruncationWindow window, OxyRect frame)
    {
        double Start(DateOnly? day) => day is { } first ? Math.Max(Year(first), frame.Left - 1) : frame.Left - 1;
        double End(DateOnly? day) =>
            day is { } last ? Math.Min(Year(last) + (1.0 / 365), frame.Right + 1) : frame.Right + 1;

        SecondWindow older = window.Second ?? new SecondWindow(0, window.From, window.To);
        double change = Math.Clamp(older.Age, frame.Top - 1, frame.Bottom + 1);
        LineSeries outline = new()
        {
            Title = Say["Edge of the window"],
            Color = Palette.Vermilion,
            StrokeThickness = 2.2,
        };
        foreach (
            (double below, double above) in new[]
            {
                (Start(window.From), Start(older.From)),
                (End(window.To), End(older.To)),
            }
        )
        {
            outline.Points.AddRange([
                new(below, frame.Top - 1),
                new(below, change),
                new(above, change),
                new(above, frame.Bottom + 1),
                DataPoint.Undefined,
            ]);
        }

        return outline;
    }
}
