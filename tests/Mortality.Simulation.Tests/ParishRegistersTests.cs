using System.Text.RegularExpressions;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Simulation.Parishes;

namespace Mortality.Simulation.Tests;

public sealed partial class ParishRegistersTests
{
    private static readonly ParishOptions Options = new() { Deaths = 20_000, Seed = 7 };
    private static readonly ParishRegisters Registers = Draw(Options);
    private static readonly List<ParishBurial> Children = [.. Registers.Burials.Where(b => b.Person.AgeAtDeath < 15)];
    private static readonly List<ParishBurial> Adults = AdultsOf(Registers);
    private static readonly List<Villager> Natives = [.. Registers.People.Where(person => person.Parents is not null)];

    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    [InlineData(900)]
    public void There_are_as_many_burials_as_were_asked_for(int deaths) =>
        Assert.Equal(deaths, Draw(new ParishOptions { Deaths = deaths }).Burials.Count);

    [Fact]
    public void Few_burials_go_unrecorded()
    {
        int died = Registers.People.Count(person => !person.HasEmigrated && person.Death.Year is >= 1700 and < 1900);

        Assert.InRange((double)Options.Deaths / died, 0.9, 1);
    }

    [Fact]
    public void Many_die_as_infants_and_a_few_past_ninety()
    {
        Assert.InRange(Share(Natives, person => person.AgeAtDeath == 0), 0.17, 0.19);
        Assert.InRange(Share(Adults, burial => burial.Person.AgeAtDeath >= 90), 0.007, 0.02);
    }

    [Fact]
    public void Children_are_born_to_living_spouses_who_are_not_siblings() => Assert.All(Natives, child =>
        {
            (Villager father, Villager mother, DateOnly wedding, _) = child.Parents;
            Assert.InRange(child.Birth, wedding, mother.Death);
            Assert.InRange(father.Death, wedding, DateOnly.MaxValue);
            Assert.True(child.Birth <= father.Death.AddDays(270));
            Assert.InRange(mother.AgeOn(child.Birth), 19, 43);
            Assert.True(father.Parents is null || father.Parents != mother.Parents);
            Assert.False(father.HasEmigrated || mother.HasEmigrated);
        });

    [Fact]
    public void The_true_baptism_of_a_burial_is_that_persons()
    {
        var baptisms = Registers.Births.ToDictionary(birth => birth.Id);

        Assert.All(Registers.Burials.Where(burial => burial.BirthId is not null), burial =>
        {
            BirthRecord baptism = baptisms[burial.BirthId];
            Assert.Equal(burial.Person.Sex, baptism.Sex);
            Assert.InRange(baptism.BaptismDate.Earliest.DayNumber - burial.Person.Birth.DayNumber, 0, 3);
        });
    }

    [Fact]
    public void Burials_give_an_age_and_a_parish_and_name_the_nearest_kin()
    {
        Assert.All(Registers.Burials, burial =>
            Assert.True(burial.Record is { BirthDate.IsKnown: false, StatedAge: not null, DeathPlace.Label: not null })
        );
        Assert.InRange(Share(Registers.Burials, burial => !burial.Record.BirthPlace.IsEmpty), 0.06, 0.1);
        Assert.InRange(Share(Children, burial => burial.Record.MotherName is not null), 0.93, 0.97);
        Assert.InRange(Share(Adults, burial => burial.Record.MotherName is not null), 0.1, 0.14);
        var married = Adults.Where(burial => burial.Person.Spouse is not null);
        Assert.InRange(Share(married, burial => burial.Record.SpouseName is not null), 0.88, 0.92);
    }

    [Fact]
    public void Some_wives_are_buried_under_the_husbands_surname_but_are_mothers_under_their_own()
    {
        var wives = Adults.Where(burial => burial.Person is { Sex: Sex.Female, Spouse: not null });

        Assert.InRange(Share(wives, wife => wife.Record.Surname == wife.Person.Spouse.Name.Surname), 0.23, 0.31);
        Assert.InRange(
            Share(Baptised(), pair =>
                pair.Act.MotherName.EndsWith(pair.Child.MotherName.Surname, StringComparison.Ordinal)
            ),
            0.85,
            0.95
        );
    }

    [Fact]
    public void Errors_of_age_grow_with_age_fall_off_with_distance_and_overstate_the_old()
    {
        var young = Adults.Where(burial => burial.Person.AgeAtDeath < 40).ToList();
        var old = Adults.Where(burial => burial.Person.AgeAtDeath >= 60).ToList();
        int[] byDistance =
        [
            .. Enumerable.Range(0, 4).Select(band => Adults.Count(b => Math.Abs(b.AgeError) / 4 == band)),
        ];

        Assert.InRange(Share(Children, burial => burial.AgeError == 0), 0.92, 0.97);
        Assert.True(old.Average(b => Math.Abs(b.AgeError)) > 1.5 * young.Average(b => Math.Abs(b.AgeError)));
        Assert.Equal(byDistance.OrderDescending(), byDistance);
        Assert.InRange(Share(old.Where(burial => burial.AgeError != 0), burial => burial.AgeError > 0), 0.6, 0.7);
    }

    [Fact]
    public void Adult_ages_heap_on_fives_and_more_on_tens()
    {
        double EndingIn(int digit) => Share(Adults, burial => burial.Record.StatedAge.Value.Years % 10 == digit);

        Assert.True(EndingIn(0) > 1.5 * EndingIn(5));
        Assert.True(EndingIn(5) > 1.5 * EndingIn(4));
    }

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(1, 0.2, 0.03)]
    [InlineData(2.5, 0.08, 0.22)]
    public void Roughness_sets_the_errors_of_age_and_nothing_else(double roughness, double exact, double tenYearsOff)
    {
        ParishRegisters rough = Draw(Options with { AgeRoughness = roughness });

        Assert.Equal(exact, Share(AdultsOf(rough), burial => burial.AgeError == 0), 0.02);
        Assert.Equal(tenYearsOff, Share(AdultsOf(rough), burial => Math.Abs(burial.AgeError) >= 10), 0.02);
        Assert.Equal(
            Registers.Burials.Select(burial => burial.Record with { StatedAge = null }),
            rough.Burials.Select(burial => burial.Record with { StatedAge = null })
        );
    }

    [Fact]
    public void Most_elder_namesakes_died_young_but_some_grow_old()
    {
        var elders = Natives.FindAll(elder =>
            elder.Parents.Husband.Children.Exists(later =>
                later.Birth > elder.Birth && later.Sex == elder.Sex && later.Name == elder.Name
            )
        );

        Assert.InRange((double)elders.Count / Natives.Count, 0.08, 0.2);
        Assert.Equal(10.0 / 221, Share(elders, elder => elder.AgeAtDeath >= 20), 0.015);
        Assert.Equal(6.0 / 221, Share(elders, elder => elder.AgeAtDeath >= 60), 0.012);
    }

    [Fact]
    public void Sons_are_named_after_fathers_and_grandfathers_and_twins_differ_in_name()
    {
        var sons = Natives.FindAll(child => child.Sex == Sex.Male);
        var twins = Natives.GroupBy(child => (child.Parents, child.Birth)).Where(born => born.Count() == 2).ToList();

        Assert.InRange(Share(sons, son => son.Name.GivenNames == son.FatherName.GivenNames), 0.12, 0.3);
        Assert.InRange(Share(sons, son => son.Name.GivenNames == son.Parents.Wife.FatherName.GivenNames), 0.12, 0.3);
        Simulated.AssertCount(0.015 * Natives.Count, twins.Count);
        Assert.All(twins, pair => Assert.Distinct(pair.Select(twin => (twin.Sex, twin.Name))));
    }

    [Fact]
    public void Baptisms_lack_one_parishs_first_years_a_gap_in_another_and_all_in_migrants()
    {
        var years = Registers.Births.ToLookup(
            birth => birth.BirthPlace.Label,
            birth => birth.BaptismDate.Earliest.Year
        );
        var inMigrants = Adults.FindAll(burial => burial.Person.Parents is null);

        Assert.Equal(1700, years["Moerzelaar"].Min());
        Assert.Equal(1760, years["Zavelrode"].Min());
        Assert.Equal(Enumerable.Range(1790, 15), Enumerable.Range(1700, 200).Except(years["Boveldonk"]));
        Assert.InRange((double)inMigrants.Count / Adults.Count, 0.08, 0.2);
        Assert.All(inMigrants, burial => Assert.Null(burial.BirthId));
    }

    [Theory]
    [InlineData('b', 'v')]
    [InlineData('i', 'y')]
    [InlineData('s', 'z')]
    public void Surnames_exchange_letters_both_ways(char one, char other)
    {
        int Changes(char from, char to) =>
            Baptised()
                .Count(pair =>
                    pair.Act.Surname.Length == pair.Child.Name.Surname.Length
                    && pair.Child.Name.Surname.Zip(pair.Act.Surname).Contains((from, to))
                );

        Assert.InRange(Changes(one, other), 10, 1000);
        Assert.InRange(Changes(other, one), 1, 1000);
    }

    [Fact]
    public void Now_and_then_a_baptism_gives_the_father_another_name() =>
        Assert.InRange(
            Share(Baptised(), pair => pair.Act.FatherName[0] != pair.Child.FatherName.GivenNames[0]),
            0.003,
            0.012
        );

    [Fact]
    public void One_parish_has_two_names_and_one_writes_patronymics()
    {
        var withPatronymic = Registers.Births.Where(birth => PatronymicOfJan().IsMatch(birth.GivenNames)).ToList();

        Assert.Equal(
            ["Antwerpen", "Anvers", "Boveldonk", "Moerzelaar", "Wijzelhove", "Zavelrode"],
            Registers.Burials.Select(burial => burial.Record.DeathPlace.Label).Distinct().Order(StringComparer.Ordinal)
        );
        Assert.Equal(["Wijzelhove"], withPatronymic.Select(birth => birth.BirthPlace.Label).Distinct());
        Assert.Equal(3, withPatronymic.DistinctBy(birth => birth.GivenNames.Split(' ')[^1]).Count());
    }

    [Fact]
    public void A_marriage_gives_both_spouses_often_their_parents_and_sometimes_their_ages()
    {
        Assert.All(Registers.Marriages.Chunk(2), rows =>
        {
            Assert.Equal(("marriage", rows[0].Date), (rows[1].Kind, rows[1].Date));
            Assert.Equal($"{rows[1].GivenNames} {rows[1].Surname}", rows[0].SpouseName);
            Assert.Equal($"{rows[0].GivenNames} {rows[0].Surname}", rows[1].SpouseName);
        });
        Assert.InRange(Share(Registers.Marriages, row => row.FatherName is not null), 0.66, 0.74);
        Assert.InRange(Share(Registers.Marriages, row => row.Age is not null), 0.31, 0.39);
    }

    [Fact]
    public void The_files_read_back_as_the_registers_of_the_same_seed_and_are_never_overwritten()
    {
        using TempFolder folder = new();
        ParishOptions options = new() { Deaths = 1000, Seed = 3 };
        ParishRegisters registers = Draw(options);

        Write();

        Assert.Equal(registers.Births, Read<BirthRecord>("births"));
        Assert.Equal(registers.Marriages, Read<EvidenceRecord>("evidence"));
        Assert.Equal(registers.Burials.Select(burial => burial.Record), Read<DeathRecord>("deaths"));
        Assert.Equal(
            registers.Burials.Select(burial => $"{burial.Record.Id},{burial.BirthId}").Prepend("death_id,birth_id"),
            File.ReadLines(folder.PathOf("truth/parish.csv")).Select(row => string.Join(',', row.Split(',')[..2]))
        );
        Assert.NotEqual(registers.Births, Draw(options with { Seed = 4 }).Births);
        Assert.Throws<IOException>(Write);

        void Write() => SimulatedInbox.WriteParish(folder.Root, options, TestContext.Current.CancellationToken);

        IEnumerable<SourceRecord> Read<T>(string kind)
            where T : SourceRecord =>
            Simulated.Read<T>(folder.PathOf($"inbox/parish/{kind}")).Select(record => record with { Line = 0 });
    }

    private static ParishRegisters Draw(ParishOptions options) => new(options, CancellationToken.None);

    private static List<ParishBurial> AdultsOf(ParishRegisters registers) =>
        [.. registers.Burials.Where(burial => burial.Person.AgeAtDeath >= 15)];

    private static IEnumerable<(Villager Child, BirthRecord Act)> Baptised() =>
        Registers.Burials.Join(
            Registers.Births,
            burial => burial.BirthId,
            birth => birth.Id,
            (burial, birth) => (burial.Person, birth)
        );

    private static double Share<T>(IEnumerable<T> items, Func<T, bool> holds) =>
        items.Average(item => holds(item) ? 1.0 : 0.0);

    [GeneratedRegex(" Jans(z|dr)?$")]
    private static partial Regex PatronymicOfJan();
}
