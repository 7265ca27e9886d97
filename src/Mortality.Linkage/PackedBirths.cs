using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

/// <summary>
/// Holds identities as numbers in large pages, and makes one again when asked. Millions of small objects would take
/// three times the memory, the garbage collector would spend longer on them than the search does, and they could not be
/// saved as they lie.
/// </summary>
internal sealed class PackedBirths
{
    private const int PageBits = 14;
    private const int PageLength = 1 << PageBits;
    private const int None = -1;

    private readonly List<Page> _pages = [];
    private readonly Word[] _words;
    private readonly Surname[] _surnames;
    private readonly Locality[] _places;

    /// <param name="reader">Made the identities.</param>
    public PackedBirths(IEnumerable<Identity> births, IdentityReader reader)
    {
        List<Row> rows = [];
        List<int> words = [];
        List<byte> ids = [];
        void Seal()
        {
            _pages.Add(new Page(rows.ToArray(), words.ToArray(), ids.ToArray()));
            rows.Clear();
            words.Clear();
            ids.Clear();
        }

        foreach (Identity birth in births)
        {
            Pack(birth, rows, words, ids);
            if (rows.Count == PageLength)
            {
                Seal();
            }
        }

        Seal();
        _words = [.. reader.Vocabulary.Words];
        _surnames = [.. reader.Vocabulary.Surnames];
        _places = [.. reader.Gazetteer.Localities];
    }

    /// <param name="reader">Has the names and places that it had when the births were saved.</param>
    public PackedBirths(MappedArrays saved, IdentityReader reader)
    {
        do
        {
            _pages.Add(new Page(saved.Next<Row>(), saved.Next<int>(), saved.Next<byte>()));
        } while (_pages[^1].Rows.Length == PageLength);
        _words = [.. reader.Vocabulary.Words];
        _surnames = [.. reader.Vocabulary.Surnames];
        _places = [.. reader.Gazetteer.Localities];
    }

    public int Count => ((_pages.Count - 1) * PageLength) + _pages[^1].Rows.Length;

    /// <summary>Without its id, which few of those scored ever need.</summary>
    public Identity this[int index]
    {
        get
        {
            Page page = _pages[index >> PageBits];
            ref readonly Row row = ref page.Rows.Span[index % PageLength];
            ReadOnlySpan<int> words = page.Words.Span[row.WordsAt..];
            return new Identity
            {
                Source = new RecordRef("", row.ExtractId, row.Line),
                Surname = SurnameAt(row.Surname),
                GivenNames = ListOf(words[..row.GivenNames]),
                Sex = row.Sex,
                Birthday = row.Birthday,
                ActDate = row.ActDate,
                DeadByYear = row.DeadByYear,
                Place = row.Place == None ? null : _places[row.Place],
                Father = new Parent(
                    ListOf(words.Slice(row.GivenNames, row.FathersNames)),
                    SurnameAt(row.FathersSurname)
                ),
                Mother = new Parent(
                    ListOf(words.Slice(row.GivenNames + row.FathersNames, row.MothersNames)),
                    SurnameAt(row.MothersSurname)
                ),
            };
        }
    }

    /// <summary>
    /// Draws births into the cache. Loads that do not wait on each other overlap, where scoring would wait for each in
    /// turn.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Prefetch(List<int> indexes)
    {
        int touched = 0;
        foreach (int index in indexes)
        {
            ref readonly Row row = ref _pages[index >> PageBits].Rows.Span[index % PageLength];
            touched += row.Surname + row.WordsAt;
        }

        foreach (int index in indexes)
        {
            Page page = _pages[index >> PageBits];
            ref readonly Row row = ref page.Rows.Span[index % PageLength];
            touched +=
                (row.WordsAt < page.Words.Length ? page.Words.Span[row.WordsAt] : 0)
                + (SurnameAt(row.Surname)?.Number ?? 0)
                + (row.Place == None ? 0 : _places[row.Place].Number);
        }

        foreach (int index in indexes)
        {
            ref readonly Row row = ref _pages[index >> PageBits].Rows.Span[index % PageLength];
            touched +=
                (SurnameAt(row.Surname) is { } surname ? surname.Whole.Length + surname.Forms.Length : 0)
                + (SurnameAt(row.MothersSurname)?.Number ?? 0)
                + (row.Place == None ? 0 : _places[row.Place].MainWord.Length);
        }

        return touched;
    }

    public string IdOf(int index)
    {
        Page page = _pages[index >> PageBits];
        int row = index % PageLength;
        return Encoding.UTF8.GetString(
            page.Ids.Span[(row == 0 ? 0 : page.Rows.Span[row - 1].IdEnd)..page.Rows.Span[row].IdEnd]
        );
    }

    public void Save(Stream stream)
    {
        foreach (Page page in _pages)
        {
            stream.WriteArray(page.Rows.Span);
            stream.WriteArray(page.Words.Span);
            stream.WriteArray(page.Ids.Span);
        }
    }

    private static void Pack(Identity birth, List<Row> rows, List<int> words, List<byte> ids)
    {
        ids.AddRange(Encoding.UTF8.GetBytes(birth.Source.Id));
        rows.Add(
            new Row(
                birth.Surname?.Number ?? None,
                birth.Father.Surname?.Number ?? None,
                birth.Mother.Surname?.Number ?? None,
                birth.Place?.Number ?? None,
                birth.Birthday,
                birth.ActDate,
                birth.Source.ExtractId,
                birth.Source.Line,
                ids.Count,
                words.Count,
                birth.DeadByYear,
                (byte)birth.GivenNames.Length,
                (byte)birth.Father.GivenNames.Length,
                (byte)birth.Mother.GivenNames.Length,
                birth.Sex
            )
        );
        foreach (
            Word[] names in (ReadOnlySpan<Word[]>)[birth.GivenNames, birth.Father.GivenNames, birth.Mother.GivenNames]
        )
        {
            foreach (Word name in names)
            {
                words.Add(name.Number);
            }
        }
    }

    private Surname? SurnameAt(int number) => number == None ? null : _surnames[number];

    private Word[] ListOf(ReadOnlySpan<int> numbers)
    {
        if (numbers.Length <= 1)
        {
            return numbers.IsEmpty ? [] : _words[numbers[0]].Alone;
        }

        var list = new Word[numbers.Length];
        for (int i = 0; i < list.Length; i++)
        {
            list[i] = _words[numbers[i]];
        }

        return list;
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Row(
        int Surname,
        int FathersSurname,
        int MothersSurname,
        int Place,
        Birthday Birthday,
        PartialDate ActDate,
        int ExtractId,
        int Line,
        int IdEnd,
        int WordsAt,
        short DeadByYear,
        byte GivenNames,
        byte FathersNames,
        byte MothersNames,
        Sex Sex
    );

    private sealed record Page(ReadOnlyMemory<Row> Rows, ReadOnlyMemory<int> Words, ReadOnlyMemory<byte> Ids);
}
