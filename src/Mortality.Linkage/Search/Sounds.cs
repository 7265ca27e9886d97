using System.Numerics;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Search;

/// <summary>
/// How a person's fields sound, in a few consecutive numbers, so that filing a register under every route does not
/// chase each name through memory ten times. The first number holds, in five bits for each field, where that field's
/// sounds end.
/// </summary>
internal readonly ref struct Sounds(ReadOnlySpan<uint> packed)
{
    public const int MaxLength = 31;

    private const int Fields = 6;
    private const int MostOfAField = (MaxLength - 1) / Fields;

    private readonly ReadOnlySpan<uint> _packed = packed;

    public ReadOnlySpan<uint> Packed => _packed[..End(Fields - 1)];

    public static Sounds Pack(Identity person, Span<uint> buffer)
    {
        Writer writer = new(buffer);
        writer.Add(person.Surname);
        writer.Add(person.Father.Surname);
        writer.EndField();
        writer.Add(person.GivenNames);
        writer.EndField();
        foreach (uint key in (person.Place ?? person.Facts?.DeathPlace)?.Keys ?? [])
        {
            writer.Add(key);
        }

        writer.EndField();
        writer.Add(person.Father.GivenNames);
        writer.EndField();
        writer.Add(person.Mother.Surname);
        writer.EndField();
        writer.Add(person.Mother.GivenNames);
        writer.EndField();
        return new Sounds(buffer);
    }

    /// <param name="field">A route of one field.</param>
    public ReadOnlySpan<uint> Of(Route field)
    {
        int index = BitOperations.TrailingZeroCount((int)field);
        return _packed[(index == 0 ? 1 : End(index - 1))..End(index)];
    }

    private int End(int field) => (int)(_packed[0] >> (5 * field)) & 31;

    // Fields go in the order of the bits of Route.
    private ref struct Writer
    {
        private readonly Span<uint> _buffer;
        private int _field;
        private int _start = 1;
        private int _end = 1;

        public Writer(Span<uint> buffer)
        {
            _buffer = buffer;
            buffer[0] = 0;
        }

        public void Add(uint sound)
        {
            // No field takes the room of the others.
            if (_end - _start < MostOfAField && !_buffer[_start.._end].Contains(sound))
            {
                _buffer[_end++] = sound;
            }
        }

        public void Add(Surname? surname)
        {
            foreach (Word form in surname?.Forms ?? [])
            {
                Add(form.Sound);
            }
        }

        public void Add(Word[] givenNames)
        {
            foreach (Word name in givenNames)
            {
                Add(name.GivenNameKey);
            }
        }

        public void EndField()
        {
            _buffer[0] |= (uint)_end << (5 * _field++);
            _start = _end;
        }
    }
}
