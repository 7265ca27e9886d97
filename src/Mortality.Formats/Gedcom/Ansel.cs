using System.Text;

namespace Mortality.Formats.Gedcom;

/// <summary>ANSI Z39.47, the character set of GEDCOM 5, which writes an accent before its letter.</summary>
internal static class Ansel
{
    // Bytes A1 to CF. A space marks one that is unassigned.
    private const string Letters = "ŁØĐÞÆŒʹ·♭®±ƠƯʼ ʻłøđþæœʺı£ð ơư□■°ℓ℗©♯¿¡ß€    eoß";

    // Bytes E0 to F9.
    private const string Accents =
        "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030C\u030A\uFE20\uFE21"
        + "\u0315\u030B\u0310\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031C\u032E";

    /// <returns>
    /// It is doubtful if a byte is unassigned, or an accent is on a letter that takes none in Europe.
    /// </returns>
    public static (string Text, bool IsDoubtful) Decode(ReadOnlySpan<byte> bytes)
    {
        StringBuilder text = new(bytes.Length);
        bool doubtful = false;
        while (!bytes.IsEmpty)
        {
            int count = bytes.IndexOfAnyExceptInRange((byte)0xE0, (byte)0xF9);
            if (count < 0)
            {
                return (text.Append('\uFFFD').ToString(), true);
            }

            char letter = Letter(bytes[count]);
            char? composed = count == 1 ? Compose(bytes[0], letter) : null;
            text.Append(composed ?? letter);
            if (composed is null)
            {
                foreach (byte accent in bytes[..count])
                {
                    text.Append(Accents[accent - 0xE0]);
                }
            }

            doubtful |= letter == '\uFFFD' || (count > 0 && composed is null);
            bytes = bytes[(count + 1)..];
        }

        return (text.ToString(), doubtful);
    }

    private static char Letter(byte code) =>
        code switch
        {
            < 0x80 => (char)code,
            >= 0xA1 and <= 0xCF when Letters[code - 0xA1] != ' ' => Letters[code - 0xA1],
            _ => '\uFFFD',
        };

    // From a table, because Unicode composition needs ICU.
    private static char? Compose(byte accent, char letter) =>
        char.IsAsciiLetter(letter) && Pairs(accent).IndexOf(letter) is >= 0 and var at ? Pairs(accent)[at + 1] : null;

    private static string Pairs(byte accent) =>
        accent switch
        {
            0xE1 => "aàeèiìoòuùAÀEÈIÌOÒUÙ",
            0xE2 => "aácćeéiílĺnńoórŕsśuúyýzźAÁCĆEÉIÍLĹNŃOÓRŔSŚUÚYÝZŹ",
            0xE3 => "aâcĉeêgĝhĥiîjĵoôsŝuûwŵyŷAÂCĈEÊGĜHĤIÎJĴOÔSŜUÛWŴYŶ",
            0xE4 => "aãiĩnñoõuũAÃIĨNÑOÕUŨ",
            0xE5 => "aāeēiīoōuūAĀEĒIĪOŌUŪ",
            0xE6 => "aăeĕgğiĭoŏuŭAĂEĔGĞIĬOŎUŬ",
            0xE7 => "cċeėgġzżCĊEĖGĠIİZŻ",
            0xE8 => "aäeëiïoöuüyÿAÄEËIÏOÖUÜYŸ",
            0xE9 => "cčdďeělľnňrřsštťzžCČDĎEĚLĽNŇRŘSŠTŤZŽ",
            0xEA => "aåuůAÅUŮ",
            0xEE => "oőuűOŐUŰ",
            0xF0 => "cçgģkķlļnņrŗsştţCÇGĢKĶLĻNŅRŖSŞTŢ",
            0xF1 => "aąeęiįuųAĄEĘIĮUŲ",
            0xF7 => "sștțSȘTȚ",
            _ => "",
        };
}
