using Mortality.Domain;

namespace Mortality.Simulation.Names;

/// <summary>
/// The given names of the late nineteenth century, roughly the commonest first, and each country's way of stringing
/// them.
/// </summary>
internal sealed class GivenNames(Country country)
{
    public static readonly GivenName Marie = new("Marie", "Maria", "Maria");
    public static readonly GivenName Joseph = new("Joseph", "Jozef", "Josephus");

    private const string FrenchWomen = """
        Marie Jeanne Marguerite Louise Germaine Yvonne Madeleine Suzanne Marthe Berthe Anne Joséphine Alice Augustine
        Eugénie Hélène Henriette Léontine Lucie Marcelle Blanche Juliette Angèle Gabrielle Thérèse Françoise Maria Anna
        Georgette Amélie Julie Émilie Mathilde Victorine Antoinette Charlotte Cécile Élisabeth Rose Fernande Lucienne
        Ernestine Albertine Pauline Catherine Andrée Renée Valentine Élise Clémence Adrienne Alphonsine Mélanie Noémie
        Claire Célestine Philomène Adèle Alexandrine Clotilde Irma Léonie Emma Julienne Geneviève Virginie Rosalie
        Hortense Aimée Zoé Félicie Honorine Sidonie Armande Estelle Odile Solange Aline Agnès Euphrasie Perrine Zélie
        Aglaé Apolline Bathilde Césarine Désirée Elvire Fanny Herminie Irène Laure Mélina Nathalie Olympe Palmyre Reine
        Séraphine Ursule Véronique Victoire Anne-Marie Marie-Louise Marie-Thérèse Marie-Rose Jeanne-Marie
        """;

    private const string FrenchMen = """
        Jean Louis Pierre Joseph Henri Marcel Georges Paul François Émile Charles André Eugène René Léon Albert Auguste
        Maurice Jules Lucien Gaston Antoine Fernand Alfred Victor Ernest Alphonse Édouard Raymond Gustave Marius Julien
        Alexandre Félix Gabriel Robert Adrien Jacques Edmond Étienne Armand Camille Arthur Claude Augustin Germain
        Clément Désiré Yves Théophile Aimé Baptiste Célestin Honoré Isidore Justin Léopold Octave Prosper Raoul Anatole
        Aristide Casimir Firmin Hippolyte Onésime Séraphin Sylvain Urbain Valentin Xavier Jean-Baptiste Jean-Marie
        """;

    private const string BelgianWomen = """
        Marie/Maria/Maria Jeanne/Johanna/Joanna Anne/Anna/Anna Louise/Louisa/Ludovica Joséphine/Jozefina/Josephina
        Élisabeth/Elisabeth/Elisabetha Marguerite/Margriet/Margaretha Catherine/Katrien/Catharina Julie/Julia/Julia
        Thérèse/Theresia/Theresia Hélène/Helena/Helena Germaine/Germana/Germana Madeleine/Magdalena/Magdalena Emma Alice
        Marthe/Martha/Martha Berthe/Bertha/Bertha Rosalie/Rosalia/Rosalia Françoise/Francisca/Francisca Irma
        Mathilde/Mathilda/Mathildis Léonie/Leonia/Leonia Cécile/Cecilia/Caecilia Philomène/Filomena/Philomena
        Caroline/Karolien/Carolina Pauline/Paulina/Paulina Claire/Klara/Clara Ghislaine Yvonne Émilie/Emilia/Aemilia
        Eugénie/Eugenia/Eugenia Henriette/Hendrika/Henrica Sophie/Sofie/Sophia Barbe/Barbara/Barbara Zulma Elvire
        Virginie/Virginia/Virginia Pétronille/Pieternel/Petronella Gertrude/Geertrui/Gertrudis Hubertine/Hubertina/Hubertina
        Antoinette/Antonia/Antonia Mélanie/Melania/Melania Adèle/Adela/Adela Colette/Coleta/Coleta Agnès/Agnes/Agnes
        Godelive/Godelieve/Godeleva Stéphanie/Stefanie/Stephania Octavie/Octavia/Octavia Sidonie/Sidonia/Sidonia Fernande
        Clémence/Clementia/Clementia Pharaïlde/Veerle/Pharaildis Rachel Flore/Flora/Flora Ida Palmyre Zoé Laure/Laura/Laura
        """;

    private const string BelgianMen = """
        Joseph/Jozef/Josephus Jean/Jan/Joannes François/Frans/Franciscus Pierre/Pieter/Petrus Louis/Lodewijk/Ludovicus
        Henri/Hendrik/Henricus Charles/Karel/Carolus Émile/Emiel/Aemilius Alphonse/Alfons/Alphonsus Jules/Juul/Julius
        Auguste/August/Augustus Léon/Leo/Leo Albert/Albrecht/Albertus Victor Georges/Joris/Georgius Maurice/Maurits/Mauritius
        Guillaume/Willem/Guilielmus Édouard/Edward/Eduardus Gustave/Gustaaf/Gustavus Antoine/Antoon/Antonius Arthur Ghislain
        Jacques/Jakob/Jacobus Camille/Kamiel/Camillus Marcel Hubert/Huibrecht/Hubertus Paul/Pauwel/Paulus Oscar Omer
        Cyrille/Cyriel/Cyrillus Théophile/Theofiel/Theophilus Achille/Achiel/Achilles Michel/Michiel/Michael Fernand
        Nicolas/Nikolaas/Nicolaus Corneille/Cornelis/Cornelius Gérard/Geraard/Gerardus Prosper Désiré/Desire/Desiderius
        Gilles/Gillis/Aegidius Étienne/Steven/Stephanus André/Andries/Andreas Lambert/Lambrecht/Lambertus Remi/Remi/Remigius
        """;

    private const string QuebecWomen = """
        Anna Alice Louise Blanche Éva Yvonne Albertine Rose Alma Émilie Exilda Rose-Anna Délima Joséphine Léa Amanda
        Bernadette Alexina Emma Eugénie Georgiana Antoinette Laura Corinne Alphonsine Aurore Délia Élise Ernestine Angélina
        Philomène Valéda Cordélia Jeanne Berthe Malvina Adèle Célina Léda Mathilde Azilda Diana Éveline Florida Hermine Ida
        Imelda Marguerite Mélina Odile Régina Rosalie Victoria Virginie Zélia Adélina Arthémise Césarie Clara Démerise Elmire
        Eugénia Flore Graziella Hénédine Lumina Obéline Olivine Orpha Parmélia Séraphine Vitaline Wilhelmine Zénaïde
        """;

    private const string QuebecMen = """
        Arthur Louis Alfred Albert Émile Ernest Wilfrid Georges Henri Eugène Napoléon Alphonse Adélard Pierre Omer Charles
        Édouard Arsène Ovila Hormidas Jean-Baptiste François-Xavier Oscar Donat Léon Edmond Philippe Télesphore Ludger Elzéar
        Alcide Aimé Antoine Arcade Cléophas Damase Delphis Euclide Ferdinand Gédéon Hector Honoré Isidore Moïse Narcisse
        Odilon Onésime Ovide Philias Raoul Rosario Siméon Théodule Ulric Victor Wenceslas Zénon Zéphirin Zotique
        """;

    private readonly GivenName[] _women = GivenName.List(
        country switch
        {
            Country.France => FrenchWomen,
            Country.Belgium => BelgianWomen,
            _ => QuebecWomen,
        }
    );
    private readonly GivenName[] _men = GivenName.List(
        country switch
        {
            Country.France => FrenchMen,
            Country.Belgium => BelgianMen,
            _ => QuebecMen,
        }
    );

    public GivenName One(SeededRandom random, Sex sex) =>
        random.PickRanked(sex == Sex.Female ? _women : _men, country == Country.Quebec ? 10 : 3);

    /// <summary>All the names of one child, in the order of the birth record.</summary>
    public List<GivenName> Draw(SeededRandom random, Sex sex)
    {
        List<GivenName> names = [];
        int count = random.Below(10) switch
        {
            < 2 => 1,
            < 7 => 2,
            _ => 3,
        };
        if (country == Country.Quebec && random.Chance(0.9))
        {
            // Now and then a girl is a Joseph or a boy a Marie, so the prefix does not prove the sex.
            names.Add((sex == Sex.Female) != random.Chance(0.005) ? Marie : Joseph);
            count = random.Between(2, 3);
        }

        while (names.Count < count)
        {
            GivenName name = One(random, sex);
            if (!names.Contains(name))
            {
                names.Add(name);
            }
        }

        return names;
    }
}
