using System.Text;
using Mortality.Reports.Changes;

namespace Mortality.Pipeline.Releases.Changes;

/// <summary>Compares two <c>cases.csv</c> in one pass, as both are sorted by case id.</summary>
internal static class CaseJoin
{
    public const int ListedIds = 100;

    /// <param name="queue">The later release's open cases, each with its place in the queue.</param>
    /// <exception cref="InvalidDataException">Either is no such table, or is out of order.</exception>
    public static CaseChanges Compare(ByteRows earlier, ByteRows later, IReadOnlyDictionary<string, int>? queue = null)
    {
        Side before = new(earlier);
        Side after = new(later);
        bool sameColumns = earlier.Header.SequenceEqual(later.Header);
        Tally added = new(queue);
        Tally removed = new(queue: null);
        Tally reopened = new(queue);
        Dictionary<(string From, string To), Tally> verdicts = [];
        while (before.HasRow || after.HasRow)
        {
            int order =
                !after.HasRow ? -1
                : !before.HasRow ? 1
                : before.Id.SequenceCompareTo(after.Id);
            bool isSameRow = order == 0 && sameColumns && earlier.Row.SequenceEqual(later.Row);
            if (order >= 0 && !isSameRow && after.IsReopened && !(order == 0 && before.IsReopened))
            {
                reopened.Add(after.Id);
            }

            if (order < 0)
            {
                removed.Add(before.Id);
                before.Advance();
            }
            else if (order > 0)
            {
                added.Add(after.Id);
                after.Advance();
            }
            else
            {
                if (!isSameRow && !before.Verdict.SequenceEqual(after.Verdict))
                {
                    (string, string) change = (
                        Encoding.UTF8.GetString(before.Verdict),
                        Encoding.UTF8.GetString(after.Verdict)
                    );
                    if (!verdicts.TryGetValue(change, out Tally? tally))
                    {
                        tally = new Tally(queue);
                        verdicts[change] = tally;
                    }

                    tally.Add(after.Id);
                }

                before.Advance();
                after.Advance();
            }
        }

        IEnumerable<VerdictChange> changes = verdicts
            .Select(pair => new VerdictChange(pair.Key.From, pair.Key.To, pair.Value.Count, pair.Value.Ids)
            {
                Open = pair.Value.Open,
            })
            .OrderByDescending(change => change.Count)
            .ThenBy(change => $"{change.From} {change.To}", StringComparer.Ordinal);
        return new CaseChanges(added.ToList(), removed.ToList(), [.. changes]) { Reopened = reopened.ToList() };
    }

    private sealed class Tally(IReadOnlyDictionary<string, int>? queue)
    {
        private readonly List<(int Place, string Id)> _open = [];

        public int Count { get; private set; }

        public List<string> Ids { get; } = [];

        public OpenCaseList? Open =>
            queue is null
                ? null
                : new OpenCaseList(
                    _open.Count,
                    [.. _open.OrderBy(open => open.Place).Take(ListedIds).Select(open => open.Id)]
                );

        public void Add(ReadOnlySpan<byte> bytes)
        {
            string id = Encoding.UTF8.GetString(bytes);
            if (Count++ < ListedIds)
            {
                Ids.Add(id);
            }

            if (queue is not null && queue.TryGetValue(id, out int place))
            {
                _open.Add((place, id));
            }
        }

        public CaseList ToList() => new(Count, Ids) { Open = Open };
    }

    private sealed class Side
    {
        private readonly ByteRows _rows;
        private readonly int _idColumn;
        private readonly int _verdictColumn;
        private readonly int? _reopenedColumn;
        private byte[] _id = [];

        public Side(ByteRows rows)
        {
            _rows = rows;
            _idColumn = rows.Column("case_id");
            _verdictColumn = rows.Column("verdict");
            _reopenedColumn = rows.Header.Contains("reopened") ? rows.Column("reopened") : null;
            Advance();
        }

        public bool HasRow { get; private set; }

        public ReadOnlySpan<byte> Id => _id;

        public ReadOnlySpan<byte> Verdict => _rows.Field(_verdictColumn);

        public bool IsReopened => _reopenedColumn is { } column && _rows.Field(column).SequenceEqual("true"u8);

        public void Advance()
        {
            HasRow = _rows.MoveNext();
            if (!HasRow)
            {
                return;
            }

            ReadOnlySpan<byte> id = _rows.Field(_idColumn);
            if (id.SequenceCompareTo(_id) < 0)
            {
                throw new InvalidDataException("it is not in order of case id");
            }

            Array.Resize(ref _id, id.Length);
            id.CopyTo(_id);
        }
    }
}
