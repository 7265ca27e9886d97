using Mortality.Domain.Packing;
using Mortality.Domain.Places;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Places;

/// <summary>A birthplace made ready for comparison.</summary>
internal sealed class Locality
{
    /// <summary>Its place in its <see cref="Gazetteer"/>.</summary>
    public required int Number { get; init; }

    public required Place Written { get; init; }

    /// <summary>The town's name run together; null where only a code is given.</summary>
    public required Word? Name { get; init; }

    public required Word? Code { get; init; }

    /// <summary>The name, or else the code.</summary>
    public required Word MainWord { get; init; }

    public required PlaceLabel Label { get; init; }

    /// <summary>The groups of <see cref="CommuneChanges"/> that it may be in.</summary>
    public required Word[] Groups { get; init; }

    /// <summary>A bit for each telling word of the label. Labels that share no bit share no word.</summary>
    public required ulong WordBits { get; init; }

    /// <summary>What the index files it under. A label and its cut form share a key.</summary>
    public required uint[] Keys { get; init; }
}

/// <summary>Prepares each distinct place once. For one thread at a time.</summary>
internal sealed class Gazetteer(Vocabulary vocabulary, CommuneChanges changes)
{
    // A label cut at 30 characters keeps at least this many letters.
    private const int KeyLetters = 20;

    private readonly SpellingCache<Locality?> _localities = new();

    /// <summary>By their numbers.</summary>
    public List<Locality> Localities { get; } = [];

    public Locality? Find(Place place)
    {
        ulong hash = StableHash.Wide(place.Code, StableHash.Wide(place.Label));
        return _localities.TryGet(hash, out Locality? known) ? known : _localities.Add(hash, Prepare(place));
    }

    public void Save(Packer packer)
    {
        packer.PutCount(Localities.Count);
        Localities.ForEach(locality => packer.PutText(locality.Written.Label).PutText(locality.Written.Code));
    }

    /// <summary>Into an empty gazetteer, so that every place gets its old number.</summary>
    public void Load(ref Unpacker saved)
    {
        for (int left = saved.TakeCount(); left > 0; left--)
        {
            Find(new Place(saved.TakeText(), saved.TakeText()));
        }
    }

    // The whole of Paris, Lyon and Marseille for their arrondissements, and Corsica's codes from before 1976.
    private static string? Commune(string? code) => code switch
    {
        null or "00000" or [_, _, '9', '9', '0'] => null,
        ['7', '5', '1', _, _] => "75056",
        ['6', '9', '3', '8', _] => "69123",
        ['1', '3', '2', '0' or '1', _] => "13055",
        ['2', 'A' or 'B', _, _, _] => "20" + code[2..],
        _ => code,
    };

    private Locality? Prepare(Place place)
    {
        PlaceLabel label = PlaceLabel.Parse(place.Label);
        string? code = Commune(place.Code?.ToUpperInvariant());

        // 99xxx is a whole country, which says little beside the name of a town.
        code = label.Words.Length > 0 && code is ['9', '9', _, _, _] ? null : code;
        Word? name = label.Words.Length == 0 ? null : vocabulary.WordOf(string.Concat(label.Words));

        // The mark keeps codes apart from names.
        Word? codeWord = code is null ? null : vocabulary.WordOf("@" + code);
        if ((name ?? codeWord) is not { } mainWord)
        {
            return null;
        }

        Word[] groups = [.. changes.GroupsOf(code, name?.Text).Select(group => vocabulary.WordOf("@" + group))];
        IEnumerable<uint> keys = groups.Take(1).Select(group => StableHash.Of(group.Text));
        Localities.Add(new Locality
        {
            Number = Localities.Count,
            Written = place,
            Name = name,
            Code = codeWord,
            MainWord = mainWord,
            Label = label,
            Groups = groups,
            WordBits = label.Words.Where(word => word.Length > 3 && !Vocabulary.IsParticle(word)).Aggregate(0UL, (bits, word) => bits | (1UL << (int)(StableHash.Of(word) % 64))),
            Keys = [.. name is null ? keys : keys.Prepend(name.Length < KeyLetters ? name.Sound : StableHash.Of(name.Text.AsSpan(0, KeyLetters)))],
        });
        return Localities[^1];
    }
}
