using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Mortality.Domain.Review;
using Mortality.Pipeline.Tests.Following;

namespace Mortality.Pipeline.Tests.Publishing;

public sealed class LinkageSectionTests : IDisposable
{
    private readonly Study _study = new();

    public void Dispose() => _study.Dispose();

    [Fact]
    public async Task Each_unlinked_death_has_one_reason_and_the_fields_are_counted_without_placeholders()
    {
        _study.Desk.Put("isle/deaths/village.csv", Village.Deaths(Enumerable.Range(1, 42)));
        _study.Desk.Put("isle/births/village.csv", Village.Births(Enumerable.Range(1, 76)));
        _study.Desk.Put(
            "isle/deaths/odd.csv",
            """
            id,surname,given_names,sex,birth_date,death_date,father_name
            nameless,,,F,1890-02-02,1989-01-01,inconnu
            first,Valdorne,Perpétue,F,1880-03-10,1989-06-01,
            second,Valdorne,Perpétue,F,1880-03-10,1987-11-23,
            torn,Wistrebert,Hermance,F,1881-09-02,1989-02-11,
            rejecting,Yzambard,Clémence,F,1882-05-06,1989-12-24,
            early,Ombrecourt,Zoé,F,1850,1950-01-01,Firmin Ombrecourt
            unknown,Xantrel,Ursule,,1890-11-30,1989-03-03,
            child,Sauvignol,Clotilde,F,1890-12-24,1891-01-05,
            """
        );
        _study.Desk.Put(
            "isle/births/odd.csv",
            """
            id,surname,given_names,sex,birth_date,birth_place
            x,Valdorne,Perpétue,F,1880-03-10,
            y,Wistrebert,Hermance,F,1881-09-02,Brizac
            z,Wistrebert,Hermance,F,1881-09-02,Kerloc
            r,Yzambard,Clémence,F,1882-05-06,
            """
        );
        await _study.RunAsync();
        string[] fields = Rows("fields");
        _study.Decide("first", DecisionKind.Accept, request => request with { BirthId = "x" });
        _study.Decide("rejecting", DecisionKind.NoneOfTheseBirths);
        await _study.RunAsync();

        Assert.Contains(
            "43 of the 50 deaths at all ages (86.0%) are linked to a birth. 1 link was made by a reviewer",
            Report()
        );
        Assert.Equal(["1", "1", "1", "1", "1", "2", "0", "7"], Rows("unlinked").Select(row => row.Split('|')[1]));
        Assert.Equal(
            50,
            Rows("probabilities").Sum(row => int.TryParse(row.Split('|')[1], out int deaths) ? deaths : 0)
        );
        Assert.Equal(fields, Rows("fields"));
        Assert.Equal(
            [
                "Surname|98.0%|100.0%",
                "Given names|98.0%|100.0%",
                "Sex|98.0%|100.0%",
                "Full birth date|98.0%|100.0%",
                "Only an age|0.0%|–",
                "Birthplace|0.0%|2.5%",
                "Father|2.0%|0.0%",
                "Mother|0.0%|0.0%",
                "Spouse|0.0%|–",
                "Place of death|0.0%|–",
            ],
            fields
        );
        Assert.DoesNotContain("p1-stated-ages", Report());
        Assert.DoesNotContain("Valdorne", Report());
    }

    [Fact]
    public async Task Ages_that_are_all_right_are_learned_to_be_mostly_exact()
    {
        // All were born before June 1890, and so are 65 on the day of their death.
        string[] burials =
        [
            .. Enumerable
                .Range(1, 150)
                .Select(n => Regex.Replace(Village.Death(n), "1890-..-..,1985-06-01", "65,1955-06-01")),
        ];
        _study.Desk.Put("isle/deaths/a.csv", "id,surname,given_names,sex,age,death_date\n" + string.Concat(burials));
        _study.Desk.Put("isle/births/a.csv", Village.Births(Enumerable.Range(1, 150)));
        await _study.RunAsync();

        string[] old = Rows("stated-ages").Single(row => row.StartsWith("60–69", StringComparison.Ordinal)).Split('|');

        Assert.InRange(double.Parse(old[1].TrimEnd('%'), CultureInfo.InvariantCulture), 70, 100);
        Assert.InRange(double.Parse(old[3].TrimEnd('%'), CultureInfo.InvariantCulture), 0, 10);
    }

    [Fact]
    public async Task A_population_without_births_has_no_section()
    {
        _study.Desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2));
        await _study.RunAsync();

        Assert.DoesNotContain("p1-linkage", Report());
    }

    private string Report() => WebUtility.HtmlDecode(File.ReadAllText(_study.Desk.Latest("report.html")));

    // Below the headings, with a bar between cells.
    private string[] Rows(string table) =>
        [
            .. Regex
                .Match(Report(), $"id=\"p1-{table}\".*?</thead>(.*?)</table>", RegexOptions.Singleline)
                .Groups[1]
                .Value.Split("</tr>")[..^1]
                .Select(row =>
                    string.Join(
                        '|',
                        Regex
                            .Matches(row, "<t[hd](?: [^>]*)?>(?:<span[^>]*>)?([^<]+)(?:</span>)?</t[hd]>")
                            .Select(cell => cell.Groups[1].Value)
                    )
                ),
        ];
}
