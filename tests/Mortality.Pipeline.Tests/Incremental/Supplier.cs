using Mortality.Simulation;

namespace Mortality.Pipeline.Tests.Incremental;

/// <summary>
/// The lines of a simulated register, handed out in random order, and what a careless office could make of them.
/// </summary>
internal sealed class Supplier
{
    public const string OppositionHeader = "Date de décès;Code du lieu de décès;Numéro d'acte de décès";
    public const string EvidenceHeader = "kind,date,surname,given_names,sex,age,father_name,mother_name,birth_place";

    private const int BirthDate = 4;
    private const int DeathDate = 10;
    private const int DeathCode = 12;
    private const int Act = 13;

    private readonly bool _isInsee;

    public Supplier(string folder, Country country, int seed, Random random)
    {
        _isInsee = country == Country.France;
        SimulatedInbox.Write(
            folder,
            country,
            new SimulationOptions
            {
                Deaths = _isInsee ? 400 : 200,
                AllAges = _isInsee,
                Seed = seed,
            },
            TestContext.Current.CancellationToken
        );
        string inbox = Path.Combine(folder, "inbox", country.Population());
        string[][] Files(string kind) =>
            [.. Directory.GetFiles(Path.Combine(inbox, kind)).Order(StringComparer.Ordinal).Select(File.ReadAllLines)];

        string[][] deaths = Files("deaths");
        string[][] births = Files("births");
        DeathsHeader = _isInsee ? null : deaths[0][0];
        BirthsHeader = births[0][0];
        IEnumerable<string> lines = _isInsee
            ? deaths.SelectMany(file => file)
            : deaths[0].Skip(1).Select((line, i) => With(line, Act, $"{i + 1}"));
        Deaths = new(lines.OrderBy(_ => random.Next()));
        Births = new(births.SelectMany(file => file.Skip(1)).OrderBy(_ => random.Next()));
    }

    public string DeathsHeader { get; }

    public string BirthsHeader { get; }

    public Queue<string> Deaths { get; }

    public Queue<string> Births { get; }

    public static string With(string line, int column, string value) =>
        string.Join(',', line.Split(',').Select((cell, i) => i == column ? value : cell));

    /// <summary>The same act, with the last letter of the surname doubled.</summary>
    public string Respelt(string death) =>
        _isInsee
            ? death[..79].Insert(death.IndexOf('*'), $"{death[death.IndexOf('*') - 1]}") + death[80..]
            : With(With(death, 1, Cell(death, 1) + Cell(death, 1).LastOrDefault('e')), 0, Cell(death, 0) + "r");

    /// <summary>A death in infancy that claims the same birth.</summary>
    public string Burial(string death) =>
        _isInsee
            ? $"{death[..154]}{YearOfBirth(death) + 1}1231{death[162..]}"
            : With(With(death, DeathDate, $"{YearOfBirth(death) + 1}-12-31"), 0, Cell(death, 0) + "c");

    public string Opposition(string death) =>
        _isInsee
            ? $"{death[154..162]};{death[162..167]};{death[167..].Trim()}"
            : $"{Cell(death, DeathDate).Replace("-", "", StringComparison.Ordinal)};{Cell(death, DeathCode)};{Cell(death, Act)}";

    /// <summary>A census taken when, by the death record, the person was 10.</summary>
    public string Census(string death, int age)
    {
        string[] names = _isInsee ? death[..80].TrimEnd(' ', '/').Split('*') : [Cell(death, 1), Cell(death, 2)];
        string sex = _isInsee ? (death[80] == '1' ? "M" : "F") : Cell(death, 3);
        string origin = _isInsee ? $",,{death[94..124].Trim()}" : $"{Cell(death, 7)},{Cell(death, 8)},{Cell(death, 5)}";
        return $"census,{YearOfBirth(death) + 10}-12-31,{names[0]},{names[1]},{sex},{age},{origin}";
    }

    public int YearOfBirth(string death) =>
        int.TryParse(_isInsee ? death[81..85] : Cell(death, BirthDate).Split('-')[0], out int year) && year > 0
            ? year
            : 1890;

    private static string Cell(string line, int column) => line.Split(',')[column];
}
