namespace Mortality.Linkage.Places;

/// <summary>A commune that changed its name or code, or joined another.</summary>
internal sealed record CommuneChange(string OldCode, string? OldName, string NewCode, string? NewName);

/// <summary>Groups the codes and names that one place has had.</summary>
internal sealed class CommuneChanges
{
    private readonly Dictionary<string, string> _parents = [];
    private readonly Dictionary<string, HashSet<string>> _codesByName = [];

    public CommuneChanges(IEnumerable<CommuneChange> changes)
    {
        foreach (CommuneChange change in changes)
        {
            string oldCode = CommuneCode.Compared(change.OldCode) ?? change.OldCode;
            string newCode = CommuneCode.Compared(change.NewCode) ?? change.NewCode;
            string a = Root(oldCode);
            string b = Root(newCode);
            if (a != b)
            {
                // The lower code leads its group, whatever the order of the list.
                (string low, string high) = string.CompareOrdinal(a, b) < 0 ? (a, b) : (b, a);
                _parents[high] = low;
            }

            AddName(change.OldName, oldCode);
            AddName(change.NewName, newCode);
        }
    }

    public static CommuneChanges None { get; } = new([]);

    /// <summary>The groups that a place may be in: by its code, or else by every commune that bore its name.</summary>
    public string[] GroupsOf(string? code, string? label) =>
        code is not null
            ? [Root(code)]
            :
            [
                .. _codesByName
                    .GetValueOrDefault(label ?? "", [])
                    .Select(Root)
                    .Distinct()
                    .Order(StringComparer.Ordinal),
            ];

    private string Root(string code)
    {
        while (_parents.TryGetValue(code, out string? parent))
        {
            code = parent;
        }

        return code;
    }

    private void AddName(string? name, string code)
    {
        string label = string.Concat(PlaceLabel.Parse(name).Words);
        if (label.Length > 0 && !_codesByName.TryAdd(label, [code]))
        {
            _codesByName[label].Add(code);
        }
    }
}
