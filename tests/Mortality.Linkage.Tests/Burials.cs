using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using static Mortality.Linkage.Tests.Records;

namespace Mortality.Linkage.Tests;

/// <summary>An invented family whose burials give an age and a spouse, among a few hundred other people.</summary>
internal static class Burials
{
    private static readonly Registers Others = Registers.Parishes(300, seed: 24);

    public static readonly BirthRecord Herself = Born(
        "herself",
        "Ursule",
        "Malbrec",
        Sex.Female,
        "1801-05-09",
        "Denis Malbrec",
        "Anne Tavichon"
    );
    public static readonly BirthRecord HerChild = Born(
        "child",
        "Simon",
        "Quervalle",
        Sex.Male,
        "1826-02-01",
        "Zéphirin Quervalle",
        "Ursule Malbrec"
    );
    public static readonly BirthRecord InLaw = Born(
        "in-law",
        "Ursule",
        "Quervalle",
        Sex.Female,
        "1801-08-14",
        "Louis Quervalle",
        "Jeanne Gimaubert"
    );
    public static readonly DeathRecord Widow = Buried("Ursule", "Quervalle", Sex.Female, "1893-11-20", 92) with
    {
        SpouseName = "Zéphirin Quervalle",
    };

    public static readonly EvidenceRecord Wedding = new()
    {
        Kind = "marriage",
        Date = On("1821-06-12"),
        GivenNames = "Ursule",
        Surname = "Malbrec",
        Sex = Sex.Female,
        SpouseName = "Zéphirin Quervalle",
        FatherName = Herself.FatherName,
        MotherName = Herself.MotherName,
    };

    public static Link Link(DeathRecord death, BirthRecord[] births, params EvidenceRecord[] marriages) =>
        LinkAll([death, .. Others.Deaths], [.. births, .. Others.Births], marriages: marriages)[0];

    public static BirthRecord Born(
        string id,
        string givenNames,
        string surname,
        Sex sex,
        string date,
        string father,
        string mother
    ) =>
        new()
        {
            Id = id,
            GivenNames = givenNames,
            Surname = surname,
            Sex = sex,
            BirthDate = On(date),
            FatherName = father,
            MotherName = mother,
        };

    public static DeathRecord Buried(string givenNames, string surname, Sex sex, string date, int age) =>
        new()
        {
            Id = "death",
            GivenNames = givenNames,
            Surname = surname,
            Sex = sex,
            DeathDate = On(date),
            StatedAge = new StatedAge(age),
        };
}
