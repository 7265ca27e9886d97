namespace Mortality.Formats.Tests.Nimegue;

/// <summary>The same invented acts in both versions, typed out field by field.</summary>
internal static class Acts
{
    public const string Birth =
        "NIMEGUEV3;01304-02;Pont-d'Ain;01;Ain;N;05/04/1893;;2E 9;vue 4;BRÉVANNE;Zélie \"Lili\";F;née la "
        + "veille;BRÉVANNE;Octave;;meunier;QUÉREL;Irma;;lingère;ROUX;Paul;;ROUX;Anne;;;7;";
    public const string Death =
        "NIMEGUEV3;01304-02;Pont-d'Ain;01;Ain;D;02/11/1999;;2E 9;;BRÉVANNE;Zélie;Ambronay;          ;F;106 "
        + "ans;;rentière;LŒUILLARD;Noël;;;BRÉVANNE;Octave;;;QUÉREL;Irma;;;;;;;;;;7;";
    public const string Marriage =
        "NIMEGUEV3;01304-02;Pont-d'Ain;01;Ain;M;06/06/1914;;2E "
        + "9;;LŒUILLARD;Noël;Nîmes;03/02/1890;24;;sabotier;;;;LŒUILLARD;Marc;;;VASSE;Léa;;;"
        + "BRÉVANNE;Zélie;Ambronay;;21 ans;;;;;;BRÉVANNE;Octave;;;QUÉREL;Irma;;;;;;;;;;;;;;;;7;";

    public const string BirthV2 =
        "NIMEGUE-V2;01304-02;Pont-d'Ain;01;Ain;N;05/04/1893;;2E 9;vue 4;BRÉVANNE;Zélie \"Lili\";F;née la "
        + "veille;BRÉVANNE;Octave;;meunier;QUÉREL;Irma;;ROUX;Paul;;ROUX;Anne;;;7";
    public const string DeathV2 =
        "NIMEGUE-V2;01304-02;Pont-d'Ain;01;Ain;D;02/11/1999;;2E 9;;BRÉVANNE;Zélie;Ambronay;;F;106 "
        + "ans;rentière;;LŒUILLARD;Noël;;BRÉVANNE;Octave;;QUÉREL;Irma;;;;;;;;;7";
    public const string MarriageV2 =
        "NIMEGUE-V2;01304-02;Pont-d'Ain;01;Ain;M;06/06/1914;;2E "
        + "9;;LŒUILLARD;Noël;Nîmes;03/02/1890;24;sabotier;;;LŒUILLARD;Marc;;;VASSE;Léa;;"
        + "BRÉVANNE;Zélie;Ambronay;;21 ans;;;;BRÉVANNE;Octave;;;QUÉREL;Irma;;;;;;;;;;;;;;;7";

    public static string With(this string act, int position, string value)
    {
        string[] fields = act.Split(';');
        fields[position - 1] = value;
        return string.Join(';', fields);
    }
}
