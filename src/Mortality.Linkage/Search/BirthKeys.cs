using System.Runtime.InteropServices;

namespace Mortality.Linkage.Search;

/// <summary>Births as an index needs them, before it is built.</summary>
internal sealed class BirthKeys
{
    private readonly List<uint> _sounds = [];
    private readonly List<ulong> _entries = [];

    public int Count => _entries.Count;

    /// <summary>Each birth's <see cref="Search.Sounds"/>, one after another.</summary>
    public ReadOnlySpan<uint> Sounds => CollectionsMarshal.AsSpan(_sounds);

    /// <summary>Each birth's <see cref="Block.Entry"/>, without a key.</summary>
    public ReadOnlySpan<ulong> Entries => CollectionsMarshal.AsSpan(_entries);

    public void Add(Identity birth, int number)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(number + 1, Block.MostBirths, "births in one register");
        _entries.Add(
            Block.Entry(0, Block.DateKey(birth.Birthday.Year, birth.Birthday.Month, birth.Birthday.Day), number)
        );
        _sounds.AddRange(Search.Sounds.Pack(birth, stackalloc uint[Search.Sounds.MaxLength]).Packed);
    }
}
