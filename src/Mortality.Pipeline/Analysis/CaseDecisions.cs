using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Pipeline.Work;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Analysis;

/// <summary>The reviewers' decisions, each with the case that it belongs to today.</summary>
internal sealed class CaseDecisions
{
    private readonly ILookup<int, Decision> _history;
    private readonly HashSet<int> _standing;
    private readonly Links _links;
    private readonly List<RecordRef> _gone = [];

    /// <param name="history">The population's, undone ones included.</param>
    /// <param name="isCase">By position.</param>
    public CaseDecisions(IReadOnlyList<Decision> history, Roll roll, Func<int, bool> isCase, Links links)
    {
        _links = links;
        _history = history
            .OrderBy(decision => decision.Id)
            .SelectMany(
                decision => decision.CaseKeys.Select(roll.PositionOf).OfType<int>().Distinct().Where(isCase),
                (decision, position) => (position, decision)
            )
            .ToLookup(pair => pair.position, pair => pair.decision);
        List<Decision> standing = Decision.Standing(history);
        _standing = [.. standing.Select(decision => decision.Id)];
        HashSet<int> placed = [.. _history.SelectMany(decisions => decisions, (_, decision) => decision.Id)];
        Lost = [.. standing.Where(decision => !placed.Contains(decision.Id))];
        Births = FindBirths();
    }

    /// <summary>Those that stand, and whose case has gone.</summary>
    public IReadOnlyList<Decision> Lost { get; }

    /// <summary>By position: the number of the birth that a reviewer accepted, or null where they refuted the case.</summary>
    /// <remarks>A birth that has left the register gets a number past its end.</remarks>
    public Dictionary<int, int?> Births { get; }

    public int BirthsGone => _gone.Count;

    /// <summary>Oldest first.</summary>
    public Decision[] Standing(int position) =>
        _history.Contains(position) ? [.. _history[position].Where(decision => _standing.Contains(decision.Id))] : [];

    /// <summary>The id of the last decision on a case, undone or not; zero for none.</summary>
    public int Last(int position) => _history[position].LastOrDefault()?.Id ?? 0;

    public RecordRef SourceOf(int birth) =>
        birth < _links.Births.Count ? RecordRef.To(_links.Births[birth]) : _gone[birth - _links.Births.Count];

    public ulong SignatureOf(int position) =>
        !_history.Contains(position)
            ? 0
            : _history[position]
                .Aggregate(
                    Births.GetValueOrDefault(position) is { } birth ? IdentityOf(birth) : 0,
                    (signature, decision) =>
                        signature.With(decision.Id).With(decision.At.Ticks).With(_standing.Contains(decision.Id))
                );

    private ulong IdentityOf(int birth) =>
        birth < _links.Births.Count ? _links.Births.IdentityOf(birth) : Digest.Of(SourceOf(birth).ToString());

    private Dictionary<int, int?> FindBirths()
    {
        Memo.Reader reader = _links.NewReader();
        Dictionary<int, int?> births = [];
        List<(int Position, BirthRecord Copy)> moved = [];
        foreach (int position in _history.Select(decisions => decisions.Key).Order())
        {
            Decision? last = Standing(position).LastOrDefault(decision => decision.Settles);
            if (last?.Kind is DecisionKind.Accept or DecisionKind.Refute)
            {
                births[position] = last.Birth is { } copy ? Nearby(copy, _links.Of(position, reader)) : null;
                moved.AddRange(births[position] is null && last.Birth is { } lost ? [(position, lost)] : []);
            }
        }

        Dictionary<BirthRecord, int> found = Anywhere([.. moved.Select(decided => Settlement.Content(decided.Copy))]);
        foreach ((int position, BirthRecord copy) in moved)
        {
            births[position] = found.TryGetValue(Settlement.Content(copy), out int number)
                ? number
                : Gone(RecordRef.To(copy));
        }

        return births;
    }

    private int? Nearby(BirthRecord copy, LinkedBirths own)
    {
        BirthRecord content = Settlement.Content(copy);
        int rank = Array.FindIndex(own.Records, record => Settlement.Content(record) == content);
        return rank >= 0 ? own.Numbers[rank]
            : _links.Births.NumberOf(copy.ExtractId, copy.Line) is { } number
            && Settlement.Content(_links.Births[number]) == content
                ? number
            : null;
    }

    // Reads the whole register, but only for a birth that a reviewer found by hand and a reissue has moved or changed.
    private Dictionary<BirthRecord, int> Anywhere(HashSet<BirthRecord> contents)
    {
        HashSet<string?> surnames = [.. contents.Select(birth => birth.Surname)];
        Dictionary<BirthRecord, int> found = [];
        foreach ((int number, BirthRecord birth) in contents.Count == 0 ? [] : _links.Births.All().Index())
        {
            if (
                surnames.Contains(birth.Surname)
                && Settlement.Content(birth) is var content
                && contents.Contains(content)
            )
            {
                found.TryAdd(content, number);
            }
        }

        return found;
    }

    private int Gone(RecordRef birth)
    {
        _gone.AddRange(_gone.Contains(birth) ? [] : [birth]);
        return _links.Births.Count + _gone.IndexOf(birth);
    }
}
