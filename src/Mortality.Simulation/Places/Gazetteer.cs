using Mortality.Domain;
using Mortality.Simulation.Names;

namespace Mortality.Simulation.Places;

/// <summary>
/// A country's places, the largest first: real towns, then composed villages with codes of the right shape.
/// </summary>
internal sealed class Gazetteer
{
    private const string FrenchTowns = """
        Paris/75056 Lyon/69123 Marseille/13055 Bordeaux/33063 Lille/59350 Toulouse/31555 Saint-Étienne/42218 Nantes/44109
        Le_Havre/76351 Rouen/76540 Roubaix/59512 Reims/51454 Strasbourg/67482 Nancy/54395 Nice/06088 Amiens/80021
        Toulon/83137 Limoges/87085 Angers/49007 Nîmes/30189 Brest/29019 Montpellier/34172 Rennes/35238 Dijon/21231
        Orléans/45234 Grenoble/38185 Tours/37261 Le_Mans/72181 Besançon/25056 Clermont-Ferrand/63113
        """;

    private const string BelgianTowns = """
        Antwerpen/11002/Anvers Bruxelles/21004 Gent/44021/Gand Liège/62063 Mechelen/12025/Malines Brugge/31005/Bruges
        Verviers/63079 Leuven/24062/Louvain Tournai/57081 Oostende/35013/Ostende Seraing/62096 Kortrijk/34022/Courtrai
        Namur/92094 Aalst/41002/Alost Sint-Niklaas/46021/Saint-Nicolas Mons/53053 Charleroi/52011 Roeselare/36015/Roulers
        Lier/12021/Lierre Ieper/33011/Ypres Tienen/24107/Tirlemont Huy/61031 Arlon/81001 Tongeren/73083/Tongres
        """;

    private const string QuebecTowns = """
        Montréal/66023 Québec/23027 Trois-Rivières/37067 Sherbrooke/43027 Saint-Hyacinthe/54048 Lévis/25213 Hull/81017
        Sorel/53052 Chicoutimi/94068 Joliette/61025 Rimouski/10043 Saint-Jérôme/75017 Rivière-du-Loup/12072 Nicolet/50072
        Baie-Saint-Paul/16013 Montmagny/18050 Salaberry-de-Valleyfield/70052 Sainte-Anne-de-la-Pérade/37205
        """;

    private static readonly string[] Saints = Words.Of(
        """
        Saint-Martin Saint-Jean Saint-Pierre Saint-Germain Saint-Laurent Sainte-Marie Saint-Julien Saint-Hilaire Sainte-Anne
        Saint-Georges Saint-André Saint-Michel Saint-Maurice Saint-Paul Saint-Étienne Saint-Denis Sainte-Croix Saint-Aubin
        Saint-Rémy Sainte-Colombe Saint-Christophe Saint-Barthélemy Sainte-Geneviève Saint-François Saint-Joseph Notre-Dame
        """
    );

    private static readonly string[] Situations = Words.Of(
        """
        sur-Loire sur-Mer le-Château les-Bains en-Vallée sur-Seine la-Forêt le-Grand le-Petit des-Bois sur-Marne la-Rivière
        les-Deux-Églises sous-Montagne en-Plaine
        """
    );

    private static readonly string[] FlemishDistricts = Words.Of(
        "11 12 13 23 24 31 32 33 34 36 37 41 42 43 44 45 46 71 72 73"
    );
    private static readonly string[] WalloonDistricts = Words.Of("25 51 52 53 55 56 57 61 62 63 64 82 84 85 91 92");

    // Corsica's codes changed, and 75 is Paris alone.
    private static readonly int[] Departments = [.. Enumerable.Range(1, 90).Except([20, 75])];

    private readonly Commune[] _home;
    private readonly Commune[] _abroad;
    private readonly int _flatness;

    private Gazetteer(string towns, int size, int flatness, Func<SeededRandom, int, Commune> village, string abroad)
    {
        Commune[] real =
        [
            .. Entries(towns)
                .Select(e => new Commune(e[0], e[1])
                {
                    IsFlemish = e.Length > 2,
                    FrenchName = e.ElementAtOrDefault(2),
                }),
        ];
        _home =
        [
            .. Enumerable
                .Range(0, size)
                .Select(rank =>
                    (rank < real.Length ? real[rank] : village(SeededRandom.For(-size, rank), rank)) with
                    {
                        Rank = rank,
                        IsVillage = rank >= real.Length,
                    }
                ),
        ];
        _abroad = [.. Entries(abroad).Select(e => new Commune(e[0], e.ElementAtOrDefault(2)) { Abroad = e[1] })];
        _flatness = flatness;
    }

    public static Gazetteer Of(Country country) =>
        country switch
        {
            Country.France => new(
                FrenchTowns,
                size: 30_000,
                flatness: 3,
                FrenchVillage,
                """
                Turin/Italie/99127 Barcelone/Espagne/99134 Tournai/Belgique/99131 Oran/Algérie/99352 Varsovie/Pologne/99122
                Genève/Suisse/99140 Fort-de-France/Martinique/97209 Pointe-à-Pitre/Guadeloupe/97120 Saint-Denis/La_Réunion/97411
                """
            ),
            Country.Belgium => new(
                BelgianTowns,
                size: 2600,
                flatness: 4,
                BelgianVillage,
                """
                Roubaix/France Maastricht/Pays-Bas Lille/France Breda/Pays-Bas Aachen/Allemagne Udine/Italie
                """
            ),
            _ => new(
                QuebecTowns,
                size: 1200,
                flatness: 2,
                QuebecParish,
                """
                Lowell/États-Unis Hawkesbury/Ontario Manchester/États-Unis Ottawa/Ontario Caraquet/Nouveau-Brunswick Rouen/France
                """
            ),
        };

    public Commune Draw(SeededRandom random)
    {
        Commune commune = random.PickRanked(_home, _flatness);
        (int firstCode, int districts) = commune.Code switch
        {
            "75056" => (75101, 20),
            "69123" => (69381, 6),
            "13055" => (13201, 16),
            _ => (0, 0),
        };
        if (districts == 0 || commune.IsVillage)
        {
            return commune;
        }

        int district = random.Below(districts);
        return commune with { District = district + 1, Code = $"{firstCode + district}" };
    }

    public Commune DrawAbroad(SeededRandom random) => random.Pick(_abroad);

    private static IEnumerable<string[]> Entries(string list) => Words.Of(list).Select(entry => entry.Split('/'));

    // Village numbers start above those of the real towns, so that no two places share a code.
    private static Commune FrenchVillage(SeededRandom random, int rank)
    {
        string name = NameParts.French.PlaceName(random);
        string label = random.Below(100) switch
        {
            < 3 => random.PickRanked(Saints, 3),
            < 9 => $"{random.PickRanked(Saints, 3)}-de-{name}",
            < 12 => $"{random.PickRanked(Saints, 3)}-{random.Pick(Situations)}",
            < 14 => $"{random.PickRanked(Saints, 3)}-de-{name}-{random.Pick(Situations)}",
            < 32 => $"{name}-{random.Pick(Situations)}",
            < 37 => $"La Chapelle-{name}",
            _ => name,
        };
        return new Commune(label, $"{Departments[rank % Departments.Length]:00}{560 + (rank / Departments.Length)}");
    }

    private static Commune BelgianVillage(SeededRandom random, int rank)
    {
        bool flemish = random.Chance(0.55);
        string[] districts = flemish ? FlemishDistricts : WalloonDistricts;
        string name = (flemish ? NameParts.Dutch : NameParts.French).PlaceName(random);
        string saint = flemish ? "Sint-Pieters-" : random.PickRanked(Saints, 3) + "-";
        return new Commune(
            random.Chance(0.06) ? saint + name : name,
            $"{districts[rank % districts.Length]}{200 + (rank / districts.Length)}"
        )
        {
            IsFlemish = flemish,
        };
    }

    private static Commune QuebecParish(SeededRandom random, int rank)
    {
        string name = NameParts.French.PlaceName(random);
        string label = random.Below(10) switch
        {
            < 1 => random.Pick(Saints),
            < 8 => $"{random.Pick(Saints)}-de-{name}",
            _ => name,
        };
        return new Commune(label, $"{10 + (rank % 85)}{300 + (rank / 85 * 5)}");
    }
}
