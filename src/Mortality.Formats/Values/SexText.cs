using Mortality.Domain;
using Mortality.Domain.Names;

namespace Mortality.Formats.Values;

internal static class SexText
{
    /// <summary>The numbers are those of INSEE and ISO 5218.</summary>
    public static Sex Read(ReadOnlySpan<char> text) =>
        text switch
        {
            "" => Sex.Unknown,
            "F" or "2" or "2.0" or "2,0" => Sex.Female,
            "M" or "1" or "1.0" or "1,0" => Sex.Male,
            _ => Folding.Fold(text) switch
            {
                "F"
                or "FEMALE"
                or "FEMALES"
                or "WOMAN"
                or "WOMEN"
                or "FEMME"
                or "FEMMES"
                or "FEMININ"
                or "FILLE"
                or "V"
                or "VROUW"
                or "VROUWEN"
                or "VROUWELIJK" => Sex.Female,
                "M"
                or "MALE"
                or "MALES"
                or "MAN"
                or "MEN"
                or "H"
                or "HOMME"
                or "HOMMES"
                or "MASCULIN"
                or "GARCON"
                or "MANNEN"
                or "MANNELIJK" => Sex.Male,
                _ => Sex.Unknown,
            },
        };
}
