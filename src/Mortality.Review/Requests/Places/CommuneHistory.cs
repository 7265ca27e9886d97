using Mortality.Domain.Names;

namespace Mortality.Review.Requests.Places;

internal sealed record CommuneName(string Code, string? Name)
{
    public override string ToString() => Name is null || Code.Length == 0 ? Name ?? Code : $"{Name} ({Code})";
}

/// <summary>One row of a list of changes, between two communes that each kept their own registers.</summary>
/// <param name="Date">Null in a list without dates.</param>
internal sealed record CommuneEvent(DateOnly? Date, CommuneName Old, CommuneName New);

/// <summary>Follows a commune through its mergers, splits and new codes, to the one that has its registers.</summary>
internal sealed class CommuneHistory(IReadOnlyList<CommuneEvent> events)
{
    private readonly ILookup<string, CommuneEvent> _from = events.OrderBy(e => e.Date).ToLookup(e => e.Old.Code);
    private readonly ILookup<string, CommuneEvent> _to = events.OrderBy(e => e.Date).ToLookup(e => e.New.Code);
    private readonly bool _isDated = events.All(change => change.Date is not null);

    /// <summary>
    /// Whether a record's label is that name. INSEE cuts labels at 30 characters, and abbreviates saints.
    /// </summary>
    public static bool IsSameName(string? name, string? label)
    {
        const int CutAt = 30;
        string whole = Comparable(name);
        string written = Comparable(label);
        return written.Length > 0
            && (
                whole == written || (label?.Length >= CutAt - 1 && whole.StartsWith(written, StringComparison.Ordinal))
            );
    }

    /// <summary>The proper spelling of a label, if a commune of that code has borne the name.</summary>
    public string? Spelling(string code, string? label) =>
        _from[code]
            .Select(change => change.Old.Name)
            .Concat(_to[code].Select(change => change.New.Name))
            .FirstOrDefault(name => IsSameName(name, label));

    /// <summary>The name that went with a code on a day, if a later change shows it.</summary>
    public string? NameBeforeChange(string code, DateOnly day)
    {
        CommuneEvent? next = _from[code].FirstOrDefault(change => change.Date > day);
        return (next ?? (_isDated ? _from[code].LastOrDefault(change => !Continues(code, change.Date)) : null))
            ?.Old
            .Name;
    }

    /// <summary>One commune where the list is clear, and otherwise each that it may be.</summary>
    public CommuneName[] Holders(string code, string? label)
    {
        if (!_isDated)
        {
            return FollowUndated(code);
        }

        // A code may have passed to another commune, and a record does not say when it was coded.
        List<(CommuneName Bearer, DateOnly? Since)> bearers =
        [
            (_from[code].FirstOrDefault()?.Old ?? new(code, null), null),
        ];
        bearers.AddRange(
            _to[code]
                .Where(change => !_from[code].Any(own => own.Date == change.Date && own.New.Code == code))
                .Select(change => (change.New, change.Date))
        );
        var named = bearers.FindAll(one => IsSameName(one.Bearer.Name, label));
        return
        [
            .. (named.Count > 0 ? named : bearers)
                .SelectMany(one => Follow(one.Bearer, one.Since, label))
                .OrderBy(holder => holder.Name is null)
                .DistinctBy(holder => holder.Code),
        ];
    }

    private static string Comparable(string? name) =>
        string.Concat(
            Folding
                .Fold(name)
                .ToUpperInvariant()
                .Split(' ')
                .Select(word =>
                    word switch
                    {
                        "ST" => "SAINT",
                        "STE" => "SAINTE",
                        "LE" or "LA" or "LES" or "L" => "",
                        _ => word,
                    }
                )
        );

    private bool Continues(string code, DateOnly? since) => _to[code].Any(change => change.Date >= since);

    private CommuneName[] Follow(CommuneName start, DateOnly? since, string? label)
    {
        List<string> visited = [start.Code];
        CommuneName current = start;

        // A commune may take a new code and merge on one day.
        bool IsNext(CommuneEvent change) =>
            since is null
            || change.Date > since
            || (
                change.Date == since
                && change.Old == current
                && visited is [.., var left, _]
                && left != current.Code
                && !visited.Contains(change.New.Code)
            );

        while (_from[current.Code].FirstOrDefault(IsNext) is { } next)
        {
            since = next.Date;
            CommuneName[] heirs =
            [
                .. _from[current.Code]
                    .Where(change => change.Date == next.Date)
                    .Select(change => change.New)
                    .DistinctBy(heir => heir.Code),
            ];
            if ((heirs is [var only] ? only : HeirOfSplit(heirs, visited, next.Date, label)) is not { } heir)
            {
                return heirs;
            }

            current = heir;
            visited.Add(heir.Code);
        }

        return [current];
    }

    // Registers stay with the commune that goes on, and return to one that is re-established.
    private CommuneName? HeirOfSplit(CommuneName[] heirs, List<string> visited, DateOnly? date, string? label)
    {
        CommuneName? own = visited
            .Select(code => Array.Find(heirs, heir => heir.Code == code))
            .FirstOrDefault(heir => heir is not null);
        if (own is null || IsSameName(own.Name, label))
        {
            return own;
        }

        CommuneName[] others = Array.FindAll(heirs, heir => heir != own);
        if (others.Any(other => IsSameName(other.Name, label)))
        {
            return null;
        }

        // While two communes were one, the births of both were given its code.
        bool sharedItsCode =
            own.Code == visited[0]
            && others.Any(other => _from[other.Code].Any(change => change.Date < date && change.New.Code == own.Code));
        return sharedItsCode ? null : own;
    }

    private CommuneName[] FollowUndated(string code)
    {
        List<CommuneName> visited = [new(code, null)];
        while (true)
        {
            string current = visited[^1].Code;
            CommuneName[] heirs =
            [
                .. _from[current]
                    .Select(change => change.New)
                    .Where(heir => heir.Code != current)
                    .DistinctBy(heir => heir.Code),
            ];
            if (heirs.Length == 0)
            {
                return [LastNamed(current)];
            }

            // Without dates, a commune that also goes on, or comes back, may have split as well as merged.
            bool goesOn = _from[current].Any(change => change.New.Code == current);
            if (heirs.Length > 1 || goesOn || visited.Exists(earlier => earlier.Code == heirs[0].Code))
            {
                return [.. heirs.Append(LastNamed(current))];
            }

            visited.Add(heirs[0]);
        }
    }

    private CommuneName LastNamed(string code)
    {
        IEnumerable<string?> givenUp = _from[code]
            .Where(change => change.Old != change.New)
            .Select(change => change.Old.Name);
        string?[] names = [.. _to[code].Select(change => change.New.Name).Except(givenUp)];
        return new CommuneName(code, names is [var only] ? only : null);
    }
}
