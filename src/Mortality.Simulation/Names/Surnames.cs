using Mortality.Domain;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Names;

/// <summary>
/// A stock of surnames ranked by frequency: common real ones, then composed ones. The stock is the same at every size
/// and seed, and a larger register reaches further down it, as real registers do.
/// </summary>
/// <param name="flatness">
/// Sets the share of the commonest name, which is about 1 / (flatness · ln(size / flatness)).
/// </param>
internal sealed class Surnames(string common, NameParts nameParts, int size, int flatness)
{
    private const double LocalShare = 0.55;
    private const int NamesPerVillage = 80;

    private readonly string[] _common = Words.Of(common);

    public static Surnames French { get; } =
        new(
            """
            Martin Bernard Thomas Petit Robert Richard Durand Dubois Moreau Laurent Simon Michel Lefebvre Leroy Roux David
            Bertrand Morel Fournier Girard Bonnet Dupont Lambert Fontaine Rousseau Vincent Muller Lefèvre Faure André Mercier
            Blanc Guérin Boyer Garnier Chevalier François Legrand Gauthier Perrin Robin Clément Morin Nicolas Henry Roussel
            Mathieu Gautier Masson Marchand Duval Denis Dumont Lemaire Noël Meyer Dufour Meunier Brun Blanchard Giraud Joly
            Rivière Lucas Brunet Gaillard Barbier Arnaud Gérard Roche Renard Schmitt Roy Leroux Colin Vidal Caron Picard Roger
            Fabre Aubert Lemoine Renaud Dumas Lacroix Olivier Philippe Bourgeois Benoît Rey Leclerc Rolland Leclercq Lecomte
            Le_Gall Le_Goff Le_Roux Dupuy Hubert Berger Carpentier Moulin Deschamps Huet Vasseur Boucher Fleury Royer Klein
            Jacquet Poirier Aubry Guyot Carré Charpentier Ménard Maillard Bailly Hervé Léger Bouvier Prévost L'Hermite Lebœuf
            """,
            NameParts.French,
            size: 400_000,
            flatness: 30
        );

    public static Surnames Flemish { get; } =
        new(
            """
            Peeters Janssens Maes Jacobs Mertens Willems Claes Goossens Wouters De_Smet Vermeulen Pauwels Hermans Aerts Michiels
            De_Vos Martens De_Clercq Desmet Van_Damme Hendrickx Van_de_Velde Segers Stevens De_Backer Coppens Janssen Devos
            Van_den_Broeck Lemmens Wauters Smets De_Cock Cools Declercq Verhoeven De_Wilde Lambrechts Thys Bogaert De_Meyer
            Verstraete Baert Lauwers Bosmans Verhaeghe Claeys Van_den_Bossche Christiaens De_Pauw Moens Vandenberghe Geerts
            Verheyen Verbeke Cornelis Van_Hove De_Ridder D'Hondt D'Haese Van_Dyck Vercammen Timmermans Beckers Van_Acker
            """,
            NameParts.Dutch,
            size: 90_000,
            flatness: 25
        );

    public static Surnames Walloon { get; } =
        new(
            """
            Dubois Lambert Martin Dupont Simon Laurent Dumont Leclercq Lejeune Renard Denis Gérard Leroy Charlier Mathieu Petit
            Michel Bertrand Lemaire Thomas Fontaine Bernard Collard Noël Lefebvre Evrard Carlier Legrand Gilson Henry Adam
            Marchal Piron Bastin Collin Delvaux Hubert Wéry Gillet Servais Bodart Thiry Lacroix Massart Detry Lhoest Wauthier
            Hardy Delhaye Poncelet Pirard Jadot Delcourt Hanquet Grégoire Dethier Libert Toussaint Defays Delfosse Lebrun
            """,
            NameParts.French,
            size: 60_000,
            flatness: 25
        );

    public static Surnames Quebec { get; } =
        new(
            """
            Tremblay Gagnon Roy Côté Bouchard Gauthier Morin Lavoie Fortin Gagné Ouellet Pelletier Bélanger Lévesque Bergeron
            Leblanc Paquette Girard Simard Boucher Caron Beaulieu Cloutier Dubé Poirier Fournier Lapointe Leclerc Lefebvre
            Poulin Thibault Saint-Pierre Nadeau Martin Landry Martel Bédard Grenier Lessard Bernier Richard Michaud Hébert
            Desjardins Couture Turcotte Lachance Parent Blais Gosselin Savard Proulx Beaudoin Demers Perreault Boudreau Lemieux
            Cyr Perron Dufour Dion Mercier Bolduc Bérubé Boisvert Langlois Ménard Therrien Plante Bilodeau Blanchette Dubois
            Champagne Paradis Fortier Arsenault Dupuis Gaudreault Hamel Houle Villeneuve Rousseau Gravel Thériault Lemay
            Robert Allard Deschênes Giroux Guay Leduc Boivin Charbonneau Lambert Raymond Vachon Gilbert Audet Larouche Legault
            Trudel Fontaine Picard Labelle Lacroix Moreau Carrier Desrosiers Goulet Renaud Dionne Saint-Onge Saint-Laurent
            """,
            NameParts.French,
            size: 12_000,
            flatness: 14
        );

    public static IReadOnlyList<string> DitNames { get; } =
        Words.Of(
            """
            Lafleur Laviolette Larose Lafrance Lajeunesse Latulippe Sanschagrin Lavigne Laliberté Lamontagne Laflamme Lapierre
            Deslauriers Jolicœur Belhumeur Larivière Sansregret Desrochers Laverdure Beauséjour Saint-Jean Saint-Amour Lespérance
            Ladouceur Lafontaine Bellerose Tranchemontagne Vadeboncœur Laframboise Lachapelle Duplessis Brindamour
            """
        );

    /// <summary>
    /// A village has a few dozen surnames of its own, the same on every draw, beside those found everywhere.
    /// </summary>
    public string Draw(SeededRandom random, Commune commune)
    {
        SeededRandom source =
            commune.IsVillage && random.Chance(LocalShare)
                ? SeededRandom.For(commune.Rank, random.Rank(NamesPerVillage, 2))
                : random;
        int rank = source.Rank(size, flatness);
        return rank < _common.Length ? _common[rank] : nameParts.Surname(SeededRandom.For(-size, rank));
    }
}
