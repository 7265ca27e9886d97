namespace Mortality.Review.Requests.Places;

internal static class Departements
{
    private const string List = """
        01 Ain|02 Aisne|03 Allier|04 Alpes-de-Haute-Provence|05 Hautes-Alpes|06 Alpes-Maritimes|07 Ardèche|08 Ardennes
        09 Ariège|10 Aube|11 Aude|12 Aveyron|13 Bouches-du-Rhône|14 Calvados|15 Cantal|16 Charente|17 Charente-Maritime
        18 Cher|19 Corrèze|20 Corse|21 Côte-d’Or|22 Côtes-d’Armor|23 Creuse|24 Dordogne|25 Doubs|26 Drôme|27 Eure
        28 Eure-et-Loir|29 Finistère|30 Gard|31 Haute-Garonne|32 Gers|33 Gironde|34 Hérault|35 Ille-et-Vilaine|36 Indre
        37 Indre-et-Loire|38 Isère|39 Jura|40 Landes|41 Loir-et-Cher|42 Loire|43 Haute-Loire|44 Loire-Atlantique
        45 Loiret|46 Lot|47 Lot-et-Garonne|48 Lozère|49 Maine-et-Loire|50 Manche|51 Marne|52 Haute-Marne|53 Mayenne
        54 Meurthe-et-Moselle|55 Meuse|56 Morbihan|57 Moselle|58 Nièvre|59 Nord|60 Oise|61 Orne|62 Pas-de-Calais
        63 Puy-de-Dôme|64 Pyrénées-Atlantiques|65 Hautes-Pyrénées|66 Pyrénées-Orientales|67 Bas-Rhin|68 Haut-Rhin
        69 Rhône|70 Haute-Saône|71 Saône-et-Loire|72 Sarthe|73 Savoie|74 Haute-Savoie|75 Paris, ancienne Seine
        76 Seine-Maritime|77 Seine-et-Marne|78 Yvelines, ancienne Seine-et-Oise|79 Deux-Sèvres|80 Somme|81 Tarn
        82 Tarn-et-Garonne|83 Var|84 Vaucluse|85 Vendée|86 Vienne|87 Haute-Vienne|88 Vosges|89 Yonne
        90 Territoire de Belfort|91 Essonne|92 Hauts-de-Seine|93 Seine-Saint-Denis|94 Val-de-Marne|95 Val-d’Oise
        971 Guadeloupe|972 Martinique|973 Guyane|974 La Réunion|975 Saint-Pierre-et-Miquelon|976 Mayotte
        977 Saint-Barthélemy|978 Saint-Martin|986 Wallis-et-Futuna|987 Polynésie française|988 Nouvelle-Calédonie
        """;

    private static readonly Dictionary<string, string> Names = List.Split(['|', '\n'], StringSplitOptions.TrimEntries)
        .Select(entry => entry.Split(' ', 2))
        .ToDictionary(entry => entry[0], entry => entry[1]);

    /// <summary>Of a commune's INSEE code.</summary>
    public static string Of(string code) => Communes.KeyOf(code)[..(code is ['9', '7' or '8', ..] ? 3 : 2)];

    /// <summary>As someone typed it: 1 is 01, and 2A is 20.</summary>
    public static string Typed(string code) => Communes.KeyOf(code.Trim().PadLeft(2, '0'));

    /// <summary>
    /// Null for the two whose codes also cover suburbs that have been in other départements since 1968.
    /// </summary>
    public static string? InAddress(string code) => code is "75" or "78" ? null : Title(code);

    /// <summary>Such as "Finistère (29)".</summary>
    public static string Title(string code) => Names.TryGetValue(code, out string? name) ? $"{name} ({code})" : code;
}
