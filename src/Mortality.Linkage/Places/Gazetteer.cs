using Mortality.Domain.Packing;
using Mortality.Domain.Places;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Places;

/// <summary>Prepares each distinct place once. For one thread at a time.</summary>
internal sealed class Gazetteer(Vocabulary vocabulary, CommuneChanges changes, PlaceNames names)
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

    private Locality? Prepare(Place place)
    {
        PlaceLabel written = PlaceLabel.Parse(place.Label);
        PlaceLabel label = names.Usual(written);
        string? code = CommuneCode.Compared(place.Code?.ToUpperInvariant());

        // 99xxx is a whole country, which says little beside the name of a town.
        if (label.Words.Length > 0 && code is ['9', '9', _, _, _])
        {
            code = null;
        }

        Word? name = label.Words.Length == 0 ? null : vocabulary.WordOf(string.Concat(label.Words));

        // The mark keeps codes apart from names.
        Word? codeWord = code is null ? null : vocabulary.WordOf("@" + code);
        if ((name ?? codeWord) is not { } mainWord)
        {
            return null;
        }

        Word[] groups =
        [
            .. changes
                .GroupsOf(code, name is null ? null : string.Concat(written.Words))
                .Select(group => vocabulary.WordOf("@" + group)),
        ];
        IEnumerable<uint> keys = groups.Take(1).Select(group => StableHash.Of(group.Text));
        Localities.Add(
            new Locality
            {
                Number = Localities.Count,
                Written = place,
                Name = name,
                Code = codeWord,
                MainWord = mainWord,
                Label = label,
                Groups = groups,
                WordBits = label
                    .Words.Where(word => word.Length > 3 && !Vocabulary.IsParticle(word))
                    .Aggregate(0UL, (bits, word) => bits | (1UL << (int)(StableHash.Of(word) % 64))),
                Keys =
                [
                    .. name is null
                        ? keys
                        : keys.Prepend(
                            name.Length < KeyLetters ? name.Sound : StableHash.Of(name.Text.AsSpan(0, KeyLetters))
                        ),
                ],
            }
        );
        return Localities[^1];
    }
}
