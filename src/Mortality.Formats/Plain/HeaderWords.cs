using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

/// <summary>
/// Reads a header by its words, in French, Dutch or English, in any order and with or without spaces: "Prénom de la
/// mère", "geboortejaar", "dateNaissJour". No list could hold every such combination.
/// </summary>
internal static partial class HeaderWords
{
    private const int LongestHeader = 60;

    // Each word is of one class, and stands for a part of a plain column's name.
    private static readonly FrozenDictionary<string, Word> Words = new (WordClass Class, string Meaning, string Words)[]
    {
        (
            WordClass.Filler,
            "",
            "DE DU DES LA LE L D VAN HET OF THE S PR INDIVIDU ENFANT DEFUNT DEFUNTE CHILD DECEASED "
                + "OVERLEDENE DOPELING LOCATION ORIG"
        ),
        (WordClass.Party, "groom", "EPOUX MARI MARIE FUTUR GROOM BRIDEGROOM HUSBAND BRUIDEGOM"),
        (WordClass.Party, "bride", "EPOUSE MARIEE FUTURE BRIDE WIFE BRUID"),
        (WordClass.Relative, "father", "PERE VADER FATHER FTHR"),
        (WordClass.Relative, "mother", "MERE MOEDER MOTHER MTHR"),
        (WordClass.Relative, "spouse", "CONJOINT CONJOINTE SPOUSE PARTNER ECHTGENOOT ECHTGENOTE"),
        (
            WordClass.Field,
            "given_names",
            "PRENOM VOORNAAM VOORNAMEN FIRSTNAME NAMEFIRST GIVENNAME GIVEN FORENAME NAMEGN"
        ),
        (
            WordClass.Field,
            "surname",
            "NOM NOMDEFAMILLE NOMDEJEUNEFILLE NOMDENAISSANCE PATRONYME ACHTERNAAM FAMILIENAAM GESLACHTSNAAM SURNAME "
                + "LASTNAME NAMELAST FAMILYNAME MAIDENNAME BIRTHNAME MEISJESNAAM GEBOORTENAAM NOMJEUNEFILLE NAMESURN"
        ),
        (WordClass.Field, "name", "NAME NAAM"),
        (WordClass.Field, "prefix", "TUSSENVOEGSEL VOORVOEGSEL PREFIX SURNAMEPREFIX PARTICULE NAMESPRE"),
        (WordClass.Field, "patronymic", "PATRONIEM PATRONYMIC NAMEPATR"),
        (WordClass.Field, "age", "AGE LEEFTIJD"),
        (WordClass.Field, "sex", "SEX SEXE GENDER GESLACHT"),
        (WordClass.Field, "id", "ID"),
        (WordClass.Event, "birth", "NAISSANCE NAISS GEBOORTE BIRTH BIR"),
        (WordClass.Event, "death", "DECES OVERLIJDEN STERF DEATH DEA"),
        (WordClass.Event, "baptism", "BAPTEME DOOP BAPTISM CHRISTENING"),
        (WordClass.Event, "burial", "SEPULTURE INHUMATION BEGRAAF BEGRAFENIS BURIAL"),
        (WordClass.Event, "registration", "DECLARATION AANGIFTE REGISTRATION"),
        (WordClass.Event, "marriage", "MARIAGE HUWELIJK TROUW MARRIAGE"),
        (WordClass.Event, "act", "ACTE AKTE EVENT"),
        (WordClass.Date, "date", "DATE DATUM"),
        (WordClass.Unit, "day", "JOUR DAG DAY"),
        (WordClass.Unit, "month", "MOIS MAAND MONTH"),
        (WordClass.Unit, "year", "ANNEE JAAR YEAR"),
        (WordClass.Unit, "country", "PAYS LAND COUNTRY"),
        (WordClass.Place, "place", "LIEU COMMUNE PAROISSE VILLE PLAATS GEMEENTE PLACE PARISH CITY TOWN"),
        (WordClass.Unit, "place_code", "CODE CODEINSEE NISCODE"),
    }
        .SelectMany(
            group => group.Words.Split(' '),
            (group, word) => KeyValuePair.Create(word, new Word(group.Class, group.Meaning))
        )
        .ToFrozenDictionary();

    // Publishers' own names, and headers that do not mean what their words would. "Marié" heads a yes or a no.
    private static readonly FrozenDictionary<string, string?> Whole = new Dictionary<string, string?>
    {
        ["MARIE"] = null,
        ["MARIEE"] = null,
        ["MARIELE"] = "marriage_date",
        ["MARIEELE"] = "marriage_date",
        ["ADEC"] = "death_year",
        ["ANAIS"] = "birth_year",
        ["AGEREVOLU"] = "age",
        ["AGEATTEINT"] = "age_reached",
        ["NBDEC"] = "deaths",
        ["IDCERTIFICAT"] = "act_number",
        ["NUMDECES"] = "act_number",
        ["DEATHCERTIFICATEID"] = "act_number",
        ["OPPOSITION"] = "opposed",
        ["BIRTHDATETEXT"] = "birth_date_text",
        ["DEATHDATETEXT"] = "death_date_text",
    }.ToFrozenDictionary();

    private enum WordClass
    {
        Filler,
        Party,
        Relative,
        Field,
        Event,
        Date,
        Place,
        Unit,
    }

    /// <summary>The plain column that a header stands for, if its words make one.</summary>
    public static string? ColumnOf(string header)
    {
        string key = Header.Key(header);
        if (Whole.TryGetValue(key, out string? column))
        {
            return column;
        }

        if (AgeWithUnit().Match(key) is { Success: true } age && PartOfAnAge(age.Groups["unit"].Value) is { } part)
        {
            return part;
        }

        return key.Length > LongestHeader
            ? null
            : Readings(key, [])
                .Select(Named)
                .FirstOrDefault(name => name is not null && PlainColumns.All.Contains(name));
    }

    /// <summary>The column of an age that is given in this folded unit.</summary>
    public static string? PartOfAnAge(string unit) =>
        unit switch
        {
            "ANS" or "ANNEES" or "JAAR" or "JAREN" or "YEARS" => "age",
            "MOIS" or "MAANDEN" or "MONTHS" => "age_in_months",
            "SEMAINES" or "WEKEN" or "WEEKS" => "age_in_weeks",
            "JOURS" or "DAGEN" or "DAYS" => "age_in_days",
            "UNITE" or "EENHEID" or "UNIT" or "UNITS" => "age_unit",
            _ => null,
        };

    [GeneratedRegex(
        "^(AGE|LEEFTIJDS?)(AUDECES|ATDEATH)?(EN|IN)?(?<unit>.+)$|^(?<unit>UNITE?|EENHEID)(D|DEL|OF)?(AGE|LEEFTIJD)$"
    )]
    private static partial Regex AgeWithUnit();

    // Longer words first. A class comes once, which keeps the readings few.
    private static IEnumerable<Dictionary<WordClass, string>> Readings(
        string rest,
        Dictionary<WordClass, string> found,
        int fillers = 0
    )
    {
        const int MostFillers = 6;
        if (rest.Length == 0)
        {
            yield return found;
        }

        for (int length = rest.Length; length > 0; length--)
        {
            if (
                !Words.TryGetValue(rest[..length], out Word word)
                || found.ContainsKey(word.Class)
                || (word.Class == WordClass.Filler && fillers == MostFillers)
            )
            {
                continue;
            }

            IEnumerable<Dictionary<WordClass, string>> readings =
                word.Class == WordClass.Filler
                    ? Readings(rest[length..], found, fillers + 1)
                    : Readings(rest[length..], new(found) { [word.Class] = word.Meaning }, fillers);
            foreach (Dictionary<WordClass, string> reading in readings)
            {
                yield return reading;
            }
        }
    }

    private static string? Named(Dictionary<WordClass, string> words)
    {
        string? Of(WordClass kind) => words.GetValueOrDefault(kind);
        string? happening = Of(WordClass.Event);
        string? unit = (Of(WordClass.Date), Of(WordClass.Place), Of(WordClass.Unit)) switch
        {
            (null, null, "place_code") when happening is null => "unknown",
            (_, null, "day" or "month" or "year") or (null, _, "place_code") or (null, null, "country") => Of(
                WordClass.Unit
            ),
            ({ } date, null, null) => date,
            (null, { } place, null) => place,
            (null, null, null) => null,
            _ => "unknown",
        };
        string? field = Of(WordClass.Field);
        if (field is "age" && happening is "death" or "marriage" or "burial")
        {
            happening = null;
        }

        if (happening is not null && unit is null)
        {
            return null;
        }

        if (field is null && unit is null && (Of(WordClass.Party) ?? Of(WordClass.Relative)) is not null)
        {
            field = "name";
        }

        string?[] parts =
        [
            Of(WordClass.Party),
            Of(WordClass.Relative),
            field,
            happening is "act" ? null : happening,
            unit,
        ];
        return string.Join('_', parts.OfType<string>());
    }

    private readonly record struct Word(WordClass Class, string Meaning);
}
