using System.Text.RegularExpressions;
using Mortality.Domain;
using Mortality.Domain.Documents;

namespace Mortality.Formats.Concerns;

/// <summary>Notices, whatever the format, that a file has lost more than a few odd rows.</summary>
internal sealed partial class LossCheck
{
    // Real registers lose well under one row in a hundred to any one cause.
    private const double UnusualShare = 0.05;
    private const int FewestRows = 2;
    private const int MostCauses = 200;

    private static readonly (string Words, Func<SourceRecord, bool?> IsIn)[] Fields =
    [
        ("a sex", record => record is DeathRecord { IsOpposition: false } death ? death.Sex != Sex.Unknown : null),
        ("a date of death", record => (record as DeathRecord)?.DeathDate.IsKnown),
        ("a date of birth or an age", record => record switch
            {
                DeathRecord { IsOpposition: false } death => death.BirthDate.IsKnown || death.StatedAge is not null,
                // A marriage serves linkage by its names.
                EvidenceRecord { IsMarriage: false } document => document.BirthDate.IsKnown || document.Age is not null,
                _ => null,
            }),
        ("a date of birth, baptism or registration", record =>
            record is BirthRecord birth ? birth.BirthDate.IsKnown || birth.ActDate.IsKnown : null
        ),
        ("a date", record => (record as EvidenceRecord)?.Date.IsKnown),
        ("a surname", record =>
            record is PersonRecord person && (person.HasName || record is not DeathRecord)
                ? person.Surname is not null
                : null
        ),
        ("a given name", record =>
            record is PersonRecord person && (person.HasName || record is not DeathRecord)
                ? person.GivenNames is not null
                : null
        ),
    ];

    private readonly Dictionary<string, Cause> _causes = [];
    private readonly bool[] _applies = new bool[Fields.Length];
    private readonly bool[] _found = new bool[Fields.Length];
    private long _rows;

    /// <param name="rejection">Of the reader, or of the study.</param>
    public void Add(Row row, string? rejection)
    {
        _rows++;
        if (rejection is not null)
        {
            Count("were rejected", rejection, row.Line);
        }

        for (int i = 0; rejection is null && i < row.Warnings.Count; i++)
        {
            if (
                row.Warnings[i].EndsWith("left unknown", StringComparison.Ordinal)
                || row.Warnings[i].Contains(" is not a ", StringComparison.Ordinal)
            )
            {
                Count("lost a value", row.Warnings[i], row.Line);
            }
        }

        for (int field = 0; field < Fields.Length && row.Records.Count > 0; field++)
        {
            if (!_found[field] && Fields[field].IsIn(row.Records[0]) is { } isIn)
            {
                _applies[field] = true;
                _found[field] = isIn;
            }
        }
    }

    /// <summary>After the last row.</summary>
    public IEnumerable<string> Concerns()
    {
        foreach (
            Cause cause in _causes
                .Values.Where(cause => cause.Rows >= Math.Min(FewestRows, _rows) && cause.Rows >= UnusualShare * _rows)
                .OrderByDescending(cause => cause.Rows)
        )
        {
            yield return $"{cause.Rows:N0} of its {_rows:N0} rows {cause.Outcome} for one cause, "
                + $"as on line {cause.Line}: {cause.Example}";
        }

        string[] absent =
        [
            .. Fields.Where((_, field) => _applies[field] && !_found[field]).Select(field => field.Words),
        ];
        if (absent.Length > 0)
        {
            yield return $"no row gives {string.Join(", nor ", absent)}";
        }
    }

    // Messages of one cause differ only in the values and numbers that they quote.
    [GeneratedRegex(@"(?<= )'.*'(?= )|[0-9]+|the text in ")]
    private static partial Regex Particulars();

    private void Count(string outcome, string message, int line)
    {
        string key = outcome + Particulars().Replace(message, "").Replace(" ", "", StringComparison.Ordinal);
        if (!_causes.TryGetValue(key, out Cause? cause) && _causes.Count < MostCauses)
        {
            cause = new Cause(outcome, message, line);
            _causes[key] = cause;
        }

        cause?.Rows += 1;
    }

    private sealed record Cause(string Outcome, string Example, int Line)
    {
        public long Rows { get; set; }
    }
}
