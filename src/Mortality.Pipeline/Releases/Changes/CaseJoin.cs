using System.Text;
using Mortality.Reports.Changes;

namespace Mortality.Pipeline.Releases.Changes;

/// <summary>Compares two <c>cases.csv</c> in one pass, as both are sorted by case id.</summary>
internal static class CaseJoin
{
    public const int ListedIds = 100;

    /// <exception cref="InvalidDataException">Either is no such table, or is out of order.</exception>
    public static CaseChanges Compare(ByteRows earlier, ByteRows later)
    {
        Side before = new(earlier);
        Side after = new(later);
        bool sameColumns = earlier.Header.SequenceEqual(later.Header);
        Tally added = new();
        Tally removed = new();
        Dictionary<(string From, string To), Tally> verdicts = [];
        while (before.HasRow || after.HasRow)
        {
            int order =
                !after.HasRow ? -1
                : !before.HasRow ? 1
                : before.Id.SequenceCompareTo(after.Id);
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
                if (
                    !(sameColumns && earlier.Row.SequenceEqual(later.Row))
                    && !before.Verdict.SequenceEqual(after.Verdict)
                )
                {
                    (string, string) change = (
                        Encoding.UTF8.GetString(before.Verdict),
                        Encoding.UTF8.GetString(after.Verdict)
                    );
                    if (!verdicts.TryGetValue(change, out Tally? tally))
                    {
                        tally = new Tally();
                        verdicts[change] = tally;
                    }

                    tally.Add(after.Id);
                }

                before.Advance();
                after.Advance();
            }
        }

        IEnumerable<VerdictChange> changes = verdicts
            .Select(pair => new VerdictChange(pair.Key.From, pair.Key.To, pair.Value.Count, pair.Value.Ids))
            .OrderByDescending(change => change.Count)
            .ThenBy(change => $"{change.From} {change.To}", StringComparer.Ordinal);
        return new CaseChanges(
            new CaseList(added.Count, added.Ids),
            new CaseList(removed.Count, removed.Ids),
            [.. changes]
        );
    }

    private sealed class Tally
    {
        public int Count { get; private set; }

        public List<string> Ids { get; } = [];

        public void Add(ReadOnlySpan<byte> id)
        {
            if (Count++ < ListedIds)
            {
                Ids.Add(Encoding.UTF8.GetString(id));
            }
        }
    }

    private sealed class Side
    {
        private readonly ByteRows _rows;
        private readonly int _idColumn;
        private readonly int _verdictColumn;
        private byte[] _id = [];

        public Side(ByteRows rows)
        {
            _rows = rows;
            _idColumn = rows.Column("case_id");
            _verdictColumn = rows.Column("verdict");
            Advance();
        }

        public bool HasRow { get; private set; }

        public ReadOnlySpan<byte> Id => _id;

        public ReadOnlySpan<byte> Verdict => _rows.Field(_verdictColumn);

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
