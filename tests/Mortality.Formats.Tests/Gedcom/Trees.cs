using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests.Gedcom;

/// <summary>Small family trees. Everyone in them is invented.</summary>
internal static class Trees
{
    public const string Sample = """
        0 HEAD
        1 GEDC
        2 VERS 5.5.1
        1 CHAR UTF-8
        1 PLAC
        2 FORM Town, Area code, County, Region, Country, Subdivision
        0 @I1@ INDI
        1 NAME Zélie Marthe/Brévanne/
        1 SEX F
        1 BIRT
        2 DATE 24 APR 1893
        2 PLAC Besançon,25000,Doubs,,France,Les Prés
        2 SOUR @S1@
        3 DATA
        4 DATE 1 JAN 2001
        1 BAPM
        2 DATE 26 APR 1893
        1 CENS
        2 DATE 5 MAR 1911
        2 AGE 17y
        1 DEAT
        2 DATE 02 NOV 1999
        2 PLAC Nîmes,30000,Gard,,France,
        2 AGE 106y 6m
        1 FAMC @F1@
        1 FAMS @F2@
        0 @I2@ INDI
        1 NAME Noël /Brévanne/
        1 CHRA
        2 DATE 1880
        1 DEAT Y
        1 FAMS @F1@
        0 @I3@ INDI
        1 NAME Anaïs /Lœuillard/
        1 FAMS @F1@
        0 @I4@ INDI
        1 NAME Côme /Quérel/ Jr
        1 SEX M
        1 FAMS @F2@
        0 @F1@ FAM
        1 HUSB @I2@
        1 WIFE @I3@
        1 CHIL @I1@
        1 MARR
        2 DATE 1890
        0 @F2@ FAM
        1 HUSB @I4@
        1 WIFE @I1@
        1 MARR
        2 DATE 7 JUN 1919
        2 WIFE
        3 AGE 26y
        1 CENS
        2 DATE 1921
        2 HUSB
        3 AGE 31y
        0 TRLR

        """;

    /// <summary>A file whose first individual, on line 5, has these lines. A bar ends a line.</summary>
    public static string With(string lines, string version = "5.5.1", string characters = "UTF-8") =>
        $"0 HEAD|1 GEDC|2 VERS {version}|1 CHAR {characters}|0 @I1@ INDI|{lines}|0 TRLR|".Replace('|', '\n');

    public static Extract Read(string text, RecordKind kind) => Extract.Read(text, new ReadOptions { Kind = kind });
}
