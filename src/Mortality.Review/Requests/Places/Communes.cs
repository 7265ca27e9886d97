using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;
using Mortality.Domain.Places;

namespace Mortality.Review.Requests.Places;

/// <summary>Turns the codes and labels of records into communes.</summary>
/// <param name="names">Today's, by INSEE code.</param>
internal sealed partial class Communes(CommuneHistory history, IReadOnlyDictionary<string, string> names)
{
    // After every code, so that places without one come last.
    private const string NoCode = "x";

    private static readonly string[] NoName = ["", "COMMUNEFICTIVE", "COMMUNEINCONNUE", "INCONNUE", "INCONNU"];

    private static readonly City[] Cities =
    [
        new("Paris", "75056", 75100, 20),
        new("Lyon", "69123", 69380, 9),
        new("Marseille", "13055", 13200, 16),
    ];

    private readonly ConcurrentDictionary<(string?, string?, bool), Commune> _known = [];

    /// <summary>Corsica's communes kept their numbers when it was divided in 1976.</summary>
    public static string KeyOf(string code) => code is ['2', 'A' or 'B' or 'a' or 'b', ..] ? "20" + code[2..] : code;

    /// <param name="isInsee">Belgium and Quebec also have codes of five digits.</param>
    public Commune OfBirth(string? code, string? label, bool isInsee) =>
        _known.GetOrAdd(
            (code, label, isInsee),
            static (place, self) => self.Find(place.Item1, place.Item2, place.Item3),
            this
        );

    /// <summary>Null where neither the record nor a list names it.</summary>
    public string? NameOfDeathPlace(Place place, PartialDate died, bool isInsee)
    {
        if (place.Label is not null || !isInsee || place.Code is not { } code)
        {
            return place.Label;
        }

        return ArrondissementName(code)
            ?? (died.IsKnown ? history.NameBeforeChange(code, died.Latest) : null)
            ?? names.GetValueOrDefault(code)
            ?? (history.Holders(code, label: null) is [var only] && only.Code == code ? only.Name : null);
    }

    private static string? ArrondissementName(string code)
    {
        if (!int.TryParse(code, out int number))
        {
            return null;
        }

        City? city = Array.Find(Cities, city => number > city.Base && number <= city.Base + city.Arrondissements);
        int rank = number - (city?.Base ?? 0);
        return city is null ? null : $"{city.Name} {rank}{(rank == 1 ? "er" : "e")} arrondissement";
    }

    // INSEE may write the article last, or only the département.
    private static string? NameIn(string? label)
    {
        string compact = Folding.Compact(label).ToUpperInvariant();
        if (label is null || NoName.Contains(compact) || compact.StartsWith("DEPARTEMENTD", StringComparison.Ordinal))
        {
            return null;
        }

        return ArticleLast().Replace(label, "${article} ${name}").Replace("' ", "'", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"^(?<name>.+?) *\((?<article>LE|LA|LES|L')\)$", RegexOptions.IgnoreCase)]
    private static partial Regex ArticleLast();

    private static Commune ByLabel(string? code, string? label) =>
        new($"{code ?? NoCode}-{Folding.Compact(label)}", code, label)
        {
            Birthplace = label,
            Doubt = label is null ? PlaceDoubt.UnknownCommune : PlaceDoubt.None,
        };

    [GeneratedRegex("^([0-9]{2}|2[AB])[0-9]{3}$")]
    private static partial Regex InseeCode();

    [GeneratedRegex(@"^\D+?([0-9]{1,2})(\D|$)")]
    private static partial Regex NumberInLabel();

    private Commune Find(string? written, string? label, bool isInsee)
    {
        string? code = written is null or "00000" ? null : written.ToUpperInvariant();
        label = NameIn(label);
        if (!isInsee || code is null || !InseeCode().IsMatch(code))
        {
            return ByLabel(code, label);
        }

        // 91352 to 94352 are French Algeria, and not the suburbs of Paris.
        if (code is ['9', '9', ..] or ['9', >= '1' and <= '4', '3', '5', '2'])
        {
            return ByLabel(code, label) with { IsAbroad = true };
        }

        if (code.EndsWith("990", StringComparison.Ordinal))
        {
            return ByLabel(KeyOf(code), label) with { Departement = Departements.Of(code) };
        }

        return Array.Find(Cities, city => city.Code == code) is { } whole
            ? InCity(whole, label)
            : InFrance(code, label);
    }

    private Commune InCity(City city, string? label)
    {
        if (
            int.TryParse(NumberInLabel().Match(label ?? "").Groups[1].Value, out int rank)
            && rank >= 1
            && rank <= city.Arrondissements
        )
        {
            return InFrance($"{city.Base + rank}", label);
        }

        return new Commune(city.Code, city.Code, city.Name)
        {
            Departement = Departements.Of(city.Code),
            Birthplace = label ?? city.Name,
            Doubt = PlaceDoubt.UnknownArrondissement,
        };
    }

    private Commune InFrance(string code, string? label)
    {
        if (ArrondissementName(code) is { } arrondissement)
        {
            return new Commune(code, code, arrondissement)
            {
                Departement = Departements.Of(code),
                Birthplace = arrondissement,
            };
        }

        string? listed = NameToday(code);
        string? birthplace = CommuneHistory.IsSameName(listed, label) ? listed : history.Spelling(code, label) ?? label;
        CommuneName[] holders = history.Holders(code, label);
        if (holders is not [var holder])
        {
            return new Commune($"{KeyOf(code)}-{Folding.Compact(label)}", code, birthplace)
            {
                Departement = Departements.Of(code),
                Birthplace = birthplace,
                Doubt = PlaceDoubt.UnclearHolder,
                PossibleHolders = holders,
            };
        }

        return new Commune(KeyOf(holder.Code), holder.Code, holder.Name ?? NameToday(holder.Code) ?? birthplace)
        {
            Departement = Departements.Of(holder.Code),
            Doubt = Array.Exists(Cities, city => city.Code == holder.Code)
                ? PlaceDoubt.UnknownArrondissement
                : PlaceDoubt.None,
            Birthplace = birthplace,
        };
    }

    private string? NameToday(string code) =>
        code is ['2', '0', .. var number]
            ? names.GetValueOrDefault($"2A{number}") ?? names.GetValueOrDefault($"2B{number}")
            : names.GetValueOrDefault(code);

    /// <param name="Base">The code of an arrondissement is this plus its number.</param>
    private sealed record City(string Name, string Code, int Base, int Arrondissements);
}
