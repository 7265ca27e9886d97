using Mortality.Domain;

namespace Mortality.Simulation.Names;

/// <summary>The parts from which the long tail of a language's surnames and place names is composed.</summary>
internal sealed class NameParts
{
    public static NameParts French { get; } =
        new()
        {
            Onsets = Words.Of("b m g ch l r d p c t v f br j s n gr cl tr h bl fr pr cr pl dr fl gl"),
            Rhymes = Words.Of(
                "ar er our al on an ill or err ass ouss el in aud ess auv ois ur och all ign erg erv ant and ott ail "
                    + "ouv ib im ett ég éz ul us ér ab ag anch erth"
            ),
            Links = Words.Of("in er el on ar ill ot an ich or ign ass"),
            SurnameEndings = Words.Of(
                "et ier ard on in eau ot aud at el y and ault eux ière ais ois oux ac as an é ut "
                    + "ez ey eur elle otte ert is"
            ),
            Particles = Words.Of("Le_ Du La De Le Des de_ de_la_ Saint-"),
            ParticleShare = 0.14,
            PlaceEndings = Words.Of("y ac ville court ières ay euil on ans ence ange ieu at es oy illé mont argues"),
        };

    public static NameParts Dutch { get; } =
        new()
        {
            Onsets = Words.Of("b h m w d k l r st v br sch g p n z cl t sm dr kr sl sp gr bl tr zw"),
            Rhymes = Words.Of(
                "ael oel eel aer el ool uyl eyl iel oud al erm ijl orr amm oek end erck ant ast uyt oog eyn ack oor "
                    + "ess eul ijn eem oet aev uyss erb ond"
            ),
            Links = Words.Of("en er el ing"),
            SurnameEndings = Words.Of(
                "e ens mans aert ers s inck en broeck berghe velde donck hove huys ix akers boom "
                    + "straeten meersch daele ynck"
            ),
            Particles = Words.Of("Van_ De_ Ver Van_den_ Van_de_ Van_der_ Vande Vander De Van"),
            ParticleShare = 0.5,
            PlaceEndings = Words.Of("egem beek hoven zele kerke hout ingen em donk rode dorp laar werpe voorde"),
        };

    private string[] PlaceEndings { get; init; } = [];

    private string[] Onsets { get; init; } = [];

    private string[] Rhymes { get; init; } = [];

    private string[] Links { get; init; } = [];

    private string[] SurnameEndings { get; init; } = [];

    private string[] Particles { get; init; } = [];

    private double ParticleShare { get; init; }

    public string Surname(SeededRandom random)
    {
        string name = Stem(random) + random.PickRanked(SurnameEndings, 10);
        if (!random.Chance(ParticleShare))
        {
            return Words.Capitalised(name);
        }

        string particle = random.PickRanked(Particles, 2);
        return particle + (char.IsLetter(particle[^1]) ? name : Words.Capitalised(name));
    }

    public string PlaceName(SeededRandom random) => Words.Capitalised(Stem(random) + random.Pick(PlaceEndings));

    private string Stem(SeededRandom random) =>
        random.PickRanked(Onsets, 12) + random.Pick(Rhymes) + (random.Chance(0.45) ? random.Pick(Links) : "");
}
