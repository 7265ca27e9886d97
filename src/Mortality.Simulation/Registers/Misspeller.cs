using Mortality.Domain;

namespace Mortality.Simulation.Registers;

/// <summary>The slips of whoever writes or transcribes a register.</summary>
internal sealed class Misspeller(SeededRandom random)
{
    private static readonly (string, string)[] SoundAlikes =
    [
        ("ault", "eau"),
        ("aud", "ot"),
        ("eau", "o"),
        ("et", "ette"),
        ("ier", "iez"),
        ("an", "en"),
        ("y", "i"),
        ("ph", "f"),
        ("th", "t"),
        ("ll", "l"),
        ("rr", "r"),
        ("ss", "s"),
        ("ard", "art"),
        ("ck", "k"),
        ("ae", "aa"),
        ("uy", "ui"),
        ("ey", "ei"),
        ("ij", "y"),
        ("é", "ez"),
    ];

    // Letters that look alike in handwriting, in pairs.
    private const string LookAlikes = "unaoeclbrvmnijgqtlsr";

    /// <summary>The text, with the given chance of one slip in it.</summary>
    public string Copy(string text, double slips) => text.Length > 3 && random.Chance(slips) ? Slip(text) : text;

    /// <summary>The same, or nothing.</summary>
    public string? Copy(string text, double slips, double blanks) => random.Chance(blanks) ? null : Copy(text, slips);

    public Sex Copy(Sex sex, double blanks)
    {
        if (random.Chance(blanks))
        {
            return Sex.Unknown;
        }

        return (sex == Sex.Female) != random.Chance(0.003) ? Sex.Female : Sex.Male;
    }

    /// <summary>The name as someone who only heard it might spell it.</summary>
    public string ByEar(string name, double chance)
    {
        if (!random.Chance(chance))
        {
            return name;
        }

        int first = random.Below(SoundAlikes.Length);
        for (int i = 0; i < SoundAlikes.Length; i++)
        {
            (string one, string other) = SoundAlikes[(first + i) % SoundAlikes.Length];
            int at = name.LastIndexOf(one, StringComparison.Ordinal);
            if (at > 0)
            {
                return name[..at] + other + name[(at + one.Length)..];
            }
        }

        return name;
    }

    // No slip touches a space, so the text stays trimmed and its words apart.
    private string Slip(string text)
    {
        int at = random.Below(text.Length - 1);
        if (!char.IsLetter(text[at]) || !char.IsLetter(text[at + 1]))
        {
            return text;
        }

        int lookAlike = LookAlikes.IndexOf(text[at + 1], StringComparison.Ordinal);
        return random.Below(10) switch
        {
            < 3 => text.Remove(at + 1, 1),
            < 4 => text.Insert(at + 1, text.Substring(at + 1, 1)),
            < 6 when at > 0 => text[..at] + text[at + 1] + text[at] + text[(at + 2)..],
            < 9 when lookAlike >= 0 => text[..(at + 1)] + LookAlikes[lookAlike ^ 1] + text[(at + 2)..],
            _ => text[..at] + (char)((char.IsUpper(text[at]) ? 'A' : 'a') + random.Below(26)) + text[(at + 1)..],
        };
    }
}
