using System.Reflection;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Validation.Review;

namespace Mortality.Review.Tests;

public sealed class NamelessTests
{
    private const string Everyone = "ExtractId Line Part Id Sex BirthDate BirthPlace";

    private static readonly object[] Values =
    [
        "Orvel",
        7,
        true,
        Sex.Female,
        PartialDate.Of(1890),
        new Place("Val-Neuf"),
        new StatedAge(109),
        new FollowUp("isle", default, default),
    ];

    [Fact]
    public void A_death_shows_only_what_is_allowed() =>
        AssertShows<DeathRecord>(
            Nameless.Copy,
            $"{Everyone} DeathDate BurialDate BaptismDate DeathPlace ActNumber StatedAge ValidatedAtSource IsOpposed"
        );

    [Fact]
    public void A_birth_shows_only_what_is_allowed() =>
        AssertShows<BirthRecord>(Nameless.Copy, $"{Everyone} BaptismDate RegistrationDate NotedDeathDate");

    [Fact]
    public void A_document_shows_only_what_is_allowed() =>
        AssertShows<EvidenceRecord>(Nameless.Copy, $"{Everyone} Kind Date Age Place");

    private static void AssertShows<T>(Func<T, T> copy, string allowed)
        where T : new()
    {
        T full = new();
        PropertyInfo[] properties = [.. typeof(T).GetProperties().Where(property => property.CanWrite)];
        Array.ForEach(properties, property =>
            property.SetValue(full, Values.Single(property.PropertyType.IsInstanceOfType))
        );

        T shown = copy(full);

        PropertyInfo[] filled =
        [
            .. properties.Where(property => !Equals(property.GetValue(shown), property.GetValue(new T()))),
        ];
        Assert.Equal(allowed.Split(' ').Order(), filled.Select(property => property.Name).Order());
        Assert.All(filled, property => Assert.Equal(property.GetValue(full), property.GetValue(shown)));
    }
}
