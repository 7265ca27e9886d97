using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Tests;

/// <summary>Invented people. A test changes only what it is about.</summary>
internal static class Records
{
    public static readonly LinkageOptions Options = new()
    {
        Placeholders = Placeholders.Parse(File.ReadAllText(Repository.PathOf("config/placeholders.txt"))),
        Spellings = Spellings.Parse(File.ReadAllText(Repository.PathOf("config/spellings.txt"))),
        PlaceNames = Places.PlaceNames.Parse(File.ReadAllText(Repository.PathOf("config/place-names.txt"))),
        Equivalents = NameEquivalents.Parse(File.ReadAllText(Repository.PathOf("config/given-names.txt"))),
    };

    public static BirthRecord Birth { get; } =
        new()
        {
            Id = "birth",
            Surname = "Quenneville",
            GivenNames = "Léocadie",
            Sex = Sex.Female,
            BirthDate = On("1888-05-14"),
            BirthPlace = new Place("Saint-Polycarpe"),
            FatherName = "Anselme Quenneville",
            MotherName = "Odile Brabant",
        };

    public static DeathRecord Death { get; } =
        new()
        {
            Id = "death",
            Surname = Birth.Surname,
            GivenNames = Birth.GivenNames,
            Sex = Birth.Sex,
            BirthDate = Birth.BirthDate,
            BirthPlace = Birth.BirthPlace,
            FatherName = Birth.FatherName,
            MotherName = Birth.MotherName,
            DeathDate = On("1996-02-03"),
        };

    public static DeathRecord DeathWithoutParents { get; } = Death with { FatherName = null, MotherName = null };

    public static PartialDate On(string iso) => PartialDate.Parse(iso);

    public static Link LinkOne(DeathRecord death, params BirthRecord[] births) => LinkAll([death], births)[0];

    public static Link[] LinkAll(
        DeathRecord[] deaths,
        BirthRecord[] births,
        LinkageOptions options = null,
        EvidenceRecord[] marriages = null
    )
    {
        string[] strangers =
        [
            "Ouimet Fabiola Rigaud",
            "Sauvé Perpétue Vaudreuil",
            "Daoust Rosilda Oka",
            "Pilon Zélia Hudson",
        ];
        var others = strangers
            .Select(line => line.Split(' '))
            .Select(
                (name, i) =>
                    new BirthRecord
                    {
                        Id = $"stranger{i}",
                        Surname = name[0],
                        GivenNames = name[1],
                        Sex = Sex.Female,
                        BirthDate = PartialDate.Of(1884 + (3 * i), 1 + i, 20),
                        BirthPlace = new Place(name[2]),
                    }
            );
        var linker = new Linker(
            deaths,
            new Register(
                births.Concat(others),
                marriages ?? [],
                options ?? Options,
                keepRepeats: false,
                TestContext.Current.CancellationToken
            )
        );
        return linker.Link(linker.Learn());
    }

    public static string LinkedId(this Link link) => link.Status == LinkStatus.Linked ? link.Best.Birth.Id : null;
}
