using Mortality.Pipeline.Settings;
using Mortality.Review.Requests.Places;

namespace Mortality.Cli.Tests.Requests;

public sealed class CommuneTests : IDisposable
{
    // Invented communes, in INSEE's layout and not in order of date.
    private const string Changes = """
        MOD,DATE_EFF,TYPECOM_AV,COM_AV,LIBELLE_AV,TYPECOM_AP,COM_AP,LIBELLE_AP
        32,2016-01-01,COM,01002,Bellerive,COM,01003,Val-Neuf
        32,2016-01-01,COM,01002,Bellerive,COMD,01002,Bellerive
        33,1972-01-01,COM,01001,Saint-Aubépin,COM,01002,Bellerive
        33,1972-01-01,COM,01001,Saint-Aubépin,COMA,01001,Saint-Aubépin
        31,1973-01-01,COM,02001,Cormier,COM,02002,Dorne-Cormier
        31,1973-01-01,COM,02002,Dorne,COM,02002,Dorne-Cormier
        21,1990-01-01,COM,02002,Dorne-Cormier,COM,02001,Cormier
        21,1990-01-01,COM,02002,Dorne-Cormier,COM,02002,Dorne
        30,1950-01-01,COM,03001,Étang,COM,03002,Faye
        30,1950-01-01,COM,03001,Étang,COM,03003,Gours
        41,1968-01-01,COM,04001,Houx,COM,05001,Houx
        20,1969-01-01,,,,COM,07001,Joux
        32,2018-01-01,COM,09001,Lys,COM,09002,Mée
        41,2018-01-01,COM,08001,Lys,COM,09001,Lys
        41,1980-01-01,COM,06001,Ifs,COM,04001,Ifs
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("01001", "ST AUBEPIN", "01 01003 Val-Neuf None")]
    [InlineData("02001", "CORMIER", "02 02001 Cormier None")]
    [InlineData("02002", "DORNE", "02 02002 Dorne None")]
    [InlineData("02002", "DORNE-CORMIER", "02 02002 Dorne-Cormier UnclearHolder")]
    [InlineData("03001", "ETANG", "03 03001 Étang UnclearHolder")]
    [InlineData("04001", "HOUX", "05 05001 Houx None")]
    [InlineData("04001", "IFS", "04 04001 Ifs None")]
    [InlineData("04001", null, "04 04001  UnclearHolder")]
    [InlineData("08001", "LYS", "09 09002 Mée None")]
    [InlineData("20004", "AJACCIO", "20 20004 Ajaccio None")]
    [InlineData("2A004", "AJACC¥O", "20 2A004 Ajaccio None")]
    [InlineData("75114", "PARIS 14EME", "75 75114 Paris 14e arrondissement None")]
    [InlineData("69123", "LYON 1ER", "69 69381 Lyon 1er arrondissement None")]
    [InlineData("13055", "MARSEILLE", "13 13055 Marseille UnknownArrondissement")]
    [InlineData("97105", "BASSE-TERRE", "971 97105 BASSE-TERRE None")]
    [InlineData("29990", "COMMUNE FICTIVE", "29 29990  UnknownCommune")]
    [InlineData("92352", "ORAN", " 92352 ORAN None")]
    [InlineData("99131", "MONS", " 99131 MONS None")]
    [InlineData("76351", "HAVRE (LE)", "76 76351 LE HAVRE None")]
    [InlineData("84054", "ISLE-SUR-SORGUE (L')", "84 84054 L'ISLE-SUR-SORGUE None")]
    [InlineData("33063", "DEPARTEMENT DE LA GIRONDE", "33 33063  None")]
    [InlineData(null, "...", "   UnknownCommune")]
    public void A_birthplace_leads_to_the_commune_that_has_its_registers(string code, string label, string expected)
    {
        Commune commune = Read(Changes).OfBirth(code, label, isInsee: true);
        Assert.Equal(expected, $"{commune.Departement} {commune.Code} {commune.Name} {commune.Doubt}");
    }

    [Fact]
    public void A_Belgian_code_is_not_read_as_a_French_one()
    {
        Commune commune = Read(Changes).OfBirth("01001", "Aartselaar", isInsee: false);
        Assert.Equal((null, "Aartselaar"), (commune.Departement, commune.Name));
    }

    [Fact]
    public void A_list_without_dates_is_followed_unless_it_goes_round()
    {
        Communes communes = Read(
            "old_code,old_name,new_code,new_name\n1002,B,1003,C\n1001,A,1002,B\n2001,D,2002,E\n2002,E,2001,D\n"
        );
        Assert.Equal("C", communes.OfBirth("01001", "A", isInsee: true).Name);
        Assert.Equal(PlaceDoubt.UnclearHolder, communes.OfBirth("02001", "D", isInsee: true).Doubt);
    }

    [Fact]
    public void An_archive_link_must_be_a_web_address()
    {
        string path = _folder.Write("archives.csv", "code,url\n1,https://example.org/\n02,javascript:alert(1)\n");
        Assert.EndsWith(
            "line 3: url must start with https:// or http://.",
            Assert.Throws<IOException>(() => PlaceTables.Archives(path)).Message
        );
    }

    private Communes Read(string changes) =>
        new(
            new CommuneHistory(PlaceTables.Events(_folder.Write("changes.csv", changes))),
            PlaceTables.Names(_folder.Write("names.csv", "TYPECOM,COM,LIBELLE\nCOMD,2A004,Autre\nCOM,2A004,Ajaccio\n"))
        );
}
