using Mortality.Domain.Dates;
using Mortality.Pipeline.Tests;
using Mortality.Review.Births;
using Mortality.Storage.Review;
using Mortality.Storage.Tests;

namespace Mortality.Review.Tests;

public sealed class BirthFinderTests
{
    private const string Births = """
        id,surname,given_names,sex,birth_date,birth_place,father_name,mother_name
        natural,Brizac,Zélie Aglaé,F,1884-02-18,Saint-Éloi,Honoré Quérard,Léontine Brizac
        namesake,Quérard,Berthe,F,1885-05-01,Oka,Firmin,Sidonie Lumeau
        by-ear,Kérard,Octavie,F,1850-05-01,Oka,,Sidonie Lumaeu
        vague,Hespel,Philomène,F,1884,Oka,,Zélie Maviel

        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Any_field_finds_a_child_registered_under_her_mothers_name(bool onServer)
    {
        using Desk study = new(onServer ? new ServerDatabase() : null);
        string crowd = string.Concat(
            Enumerable.Range(1, 31).Select(n => $"c{n},Tassin,Ursule,F,1901-01-{n:00},Val,,\n")
        );
        study.Put(
            "isle/deaths/a.csv",
            "id,surname,given_names,sex,birth_date,death_date\nd,Orvel,Anne,F,1884-02-18,1990-01-01\n"
        );
        study.Put("isle/births/a.csv", Births + crowd);
        await study.RunAsync();
        BirthFinder finder = new(new BirthSearch(study.Database), "isle");
        string Ids(BirthQuery query) => string.Join(' ', finder.Find(query).Births.Select(birth => birth.Id));

        Assert.Equal("namesake natural by-ear", Ids(new() { Surname = "Querard", AroundYear = 1884 }));
        Assert.Equal("namesake natural by-ear", Ids(new() { Text = "Querard", AroundYear = 1884 }));
        Assert.Equal("natural", Ids(new() { Surname = "Quérard", GivenNames = "Zélie" }));
        Assert.Equal("natural", Ids(new() { GivenNames = "zelie" }));
        Assert.Equal("natural", Ids(new() { GivenNames = "Zelei", Place = "St Eloi" }));
        Assert.Equal("natural", Ids(new() { GivenNames = "Agalé", Date = PartialDate.Of(1884) }));
        Assert.Equal("natural vague", Ids(new() { Date = PartialDate.FromParts(1884, 2, 18) }));
        Assert.Equal("namesake", Ids(new() { Date = new PartialDate(new(1885, 1, 1), new(1890, 12, 31)) }));
        Assert.Equal("namesake", Ids(new() { Father = "Firmin Quérard" }));
        Assert.Equal("by-ear namesake", Ids(new() { Mother = "Lumaeu" }));
        Assert.Equal("vague", Ids(new() { Mother = "Zélie" }));
        Assert.Equal("", Ids(new() { GivenNames = "Zélie", Place = "Oka" }));
        Assert.Equal("", Ids(new() { Surname = "%" }));

        Assert.All<BirthQuery>([new() { Surname = "Tassin" }, new() { Place = "Val" }], query =>
            Assert.Equal((30, true), (finder.Find(query).Births.Count, finder.Find(query).IsCutShort))
        );
        Assert.False(finder.Find(new() { Place = "Oka" }).IsCutShort);
    }
}
