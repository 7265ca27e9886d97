using Mortality.Domain.Dates;
using Mortality.Domain.Names;
using Mortality.Domain.Places;
using Mortality.Formats.Values;

namespace Mortality.Formats.Gedcom;

/// <summary>
/// Reads the date, place and age of an event that may be given several times, and gathers what was wrong with them.
/// </summary>
internal sealed class EventValues(Tree tree, DateOrder? statedOrder, OpenEnds ends)
{
    private readonly List<string> _warnings = [];
    private DateOrder? _order;
    private bool _hasSurveyed;

    public void Warn(string warning) => _warnings.Add(warning);

    /// <summary>Ends the row.</summary>
    public string[] TakeWarnings()
    {
        string[] taken = [.. _warnings.Distinct()];
        _warnings.Clear();
        return taken;
    }

    /// <summary>
    /// The days that all versions allow. If there are none, the range that covers them all, since the first need not be
    /// the right one.
    /// </summary>
    /// <param name="baptism">What a phrase such as "la veille" counts back from.</param>
    public PartialDate Date(List<Node> events, PartialDate baptism = default)
    {
        (Node Node, PartialDate Date)[] dates =
        [
            .. events
                .SelectMany(one => one.All("DATE").Select(date => (Node: date, Date: Read(one.Tag, date, baptism))))
                .Where(read => read.Date.IsKnown),
        ];
        PartialDate common =
            dates.Length == 0 ? default : dates.Select(read => read.Date).Aggregate((a, b) => a.Intersect(b));
        if (common.IsKnown || dates.Length == 0)
        {
            return common;
        }

        PartialDate all = new(dates.Min(read => read.Date.Earliest), dates.Max(read => read.Date.Latest));
        Warn(
            $"the {events[0].Tag} dates on lines {Lines(dates.Select(read => read.Node))} disagree; kept as {all}, "
                + "which covers them all"
        );
        return all;
    }

    /// <summary>The fullest of the versions, if they all name one town.</summary>
    public Place Place(List<Node> events)
    {
        (Node Node, Place Place)[] places =
        [
            .. events
                .SelectMany(one => one.All("PLAC"))
                .Select(node => (Node: node, Place: PlaceForm.Read(node, tree.PlaceForm)))
                .Where(read => !read.Place.IsEmpty),
        ];
        Place fullest = places
            .Select(read => read.Place)
            .OrderByDescending(place => Key(place).Length)
            .FirstOrDefault();
        if (places.All(read => Key(fullest).StartsWith(Key(read.Place), StringComparison.Ordinal)))
        {
            return fullest;
        }

        Warn($"the {events[0].Tag} places on lines {Lines(places.Select(read => read.Node))} disagree; left unknown");
        return default;
    }

    /// <param name="holders">Events, or their HUSB or WIFE lines.</param>
    public StatedAge? Age(List<Node> holders)
    {
        List<(Node Node, StatedAge Age)> ages = [];
        foreach (
            Node node in holders.SelectMany(holder => holder.All("AGE")).Where(node => !Missing.IsUnknown(node.Value))
        )
        {
            if (GedcomAge.Read(node.Value) is { } age)
            {
                ages.Add((node, age));
            }
            else
            {
                Warn(
                    $"AGE '{GedcomDate.Quote(node.Value)}' on line {node.Line} gives no age in completed years; "
                        + "left unknown"
                );
            }
        }

        if (ages.DistinctBy(read => read.Age.Years).Count() > 1)
        {
            Warn($"the ages on lines {Lines(ages.Select(read => read.Node))} disagree; left unknown");
            return null;
        }

        if (ages.Count == 0)
        {
            return null;
        }

        if (ages.TrueForAll(read => read.Age == ages[0].Age))
        {
            return ages[0].Age;
        }

        return new StatedAge(ages[0].Age.Years);
    }

    /// <summary>A date that only orders events, so that its faults are no matter for a warning.</summary>
    public static PartialDate QuietDate(Node? happening) =>
        GedcomDate.Read(happening?.Text("DATE") ?? "", null, OpenEnds.Unknown).Date;

    /// <summary>
    /// For a date that can only contradict others: the version that ends first, with an open end left open. Its faults
    /// are no matter for a warning.
    /// </summary>
    public static PartialDate Earliest(List<Node> events) =>
        events
            .SelectMany(one => one.All("DATE"))
            .Select(node => GedcomDate.Read(node.Value, null, OpenEnds.Unbounded).Date)
            .Where(date => date.IsKnown)
            .OrderBy(date => date.Latest)
            .FirstOrDefault();

    private static string Lines(IEnumerable<Node> nodes) =>
        string.Join(" and ", nodes.Take(5).Select(node => node.Line));

    private static string Key(Place place) =>
        string.Concat(
            $"{place.Label},{place.Country}"
                .Split(',', StringSplitOptions.RemoveEmptyEntries)
                .Select(part => Folding.Fold(part) + ",")
        );

    // A tree's dates are mostly in words, so one that was typed in figures is no reason to refuse it.
    private DateReading BothOrders(string text)
    {
        PartialDate[] readings =
        [
            .. Enum.GetValues<DateOrder>()
                .Select(order => GedcomDate.Read(text, order, ends).Date)
                .Where(date => date.IsKnown),
        ];
        if (readings.Length == 0)
        {
            return DateReading.Unreadable;
        }

        PartialDate both = new(readings.Min(date => date.Earliest), readings.Max(date => date.Latest));
        return new DateReading(
            both,
            $"may be day first or month first; kept as {both}. "
                + "Give the order of day and month in the population's settings, or pass --date-order"
        );
    }

    private PartialDate Read(string tag, Node date, PartialDate baptism)
    {
        string text = date.Value.Length > 0 ? date.Value : date.Text("PHRASE") ?? "";
        if (Missing.IsUnknown(text.Trim('(', ')')))
        {
            return default;
        }

        if (baptism.IsKnown && RelativeDate.DaysBeforeAct(text) is { } days)
        {
            return RelativeDate.CountBack(baptism, days);
        }

        DateReading reading = GedcomDate.Read(text, _order, ends);
        string Described() => $"{tag} DATE '{GedcomDate.Quote(text)}' on line {date.Line}";
        if (reading.NeedsOrder && !_hasSurveyed)
        {
            _hasSurveyed = true;
            _order = DateOrderSurvey.Settle(tree.DatesInFigures(), statedOrder);
        }

        if (reading.NeedsOrder && _order is null)
        {
            reading = BothOrders(text);
        }
        else if (reading.NeedsOrder && _order is not null)
        {
            if (statedOrder is not null && statedOrder != _order)
            {
                Warn(
                    $"{Described()} and the file's other dates are read {DateOrderSurvey.Words(_order.Value)}, "
                        + "as their values show, against the setting"
                );
            }

            reading = GedcomDate.Read(text, _order, ends);
        }

        if (reading.Problem is not null)
        {
            Warn($"{Described()} {reading.Problem}");
        }

        return reading.Date;
    }
}
