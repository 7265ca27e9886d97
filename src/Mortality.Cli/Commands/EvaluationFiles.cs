using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Linkage;
using Mortality.Linkage.Evaluation;
using Mortality.Pipeline.Publishing;

namespace Mortality.Cli.Commands;

/// <summary>The three tables of <c>evaluate</c>: links, the truth, and a sample to check.</summary>
internal static class EvaluationFiles
{
    /// <summary>
    /// From <c>link</c>, a release or another linker. A release's merged case gives a link for each of its ids.
    /// </summary>
    public static List<ProposedLink> ReadLinks(string path) =>
        [.. NamedTable.Read(path, ["death_id", "birth_id", "probability", "status"]).SelectMany(LinksIn)];

    public static Dictionary<string, TrueLink> ReadTruth(string path)
    {
        Dictionary<string, TrueLink> truth = [];
        foreach (NamedRow row in NamedTable.Read(path, ["death_id", "birth_id"]))
        {
            TrueLink link = new(row.Value("birth_id"), row.Value("date_error")?.ToLowerInvariant());
            if (
                !truth.TryAdd(row.Required("death_id"), link)
                && truth[row.Required("death_id")].BirthId != link.BirthId
            )
            {
                throw row.Fault($"the death {row["death_id"]} was given another birth earlier");
            }
        }

        return truth;
    }

    public static List<CheckedLink> ReadChecked(string path) =>
        [
            .. NamedTable
                .Read(path, ["status", "stratum", "weight", "same_person"])
                .Select(row => new CheckedLink(
                    Status(row),
                    row.Required("stratum").ToLowerInvariant(),
                    Number(row, "weight", double.MaxValue),
                    IsRight(row)
                )),
        ];

    /// <summary>With the two records side by side, where their files were given.</summary>
    public static Table Sample(
        List<SampledLink> sample,
        Dictionary<string, PersonRecord> deaths,
        Dictionary<string, PersonRecord> births
    ) =>
        Table.Of(
            sample,
            ("death_id", row => row.Link.DeathId),
            ("birth_id", row => row.Link.CandidateId),
            ("same_person", _ => null),
            ("death_record", row => Describe(deaths.GetValueOrDefault(row.Link.DeathId))),
            ("birth_record", row => Describe(births.GetValueOrDefault(row.Link.CandidateId ?? ""))),
            ("probability", row => row.Link.Probability),
            ("status", row => Wording.Of(row.Link.Status)),
            ("stratum", row => row.Stratum),
            ("weight", row => row.Weight)
        );

    private static IEnumerable<ProposedLink> LinksIn(NamedRow row)
    {
        string[] deaths = row.Required("death_id").Split('|');
        string? birth = row.Value("birth_id");
        double probability = birth is null && row.Value("probability") is null ? 0 : Number(row, "probability", 1);
        return deaths.Select(death => new ProposedLink(
            death,
            birth ?? row.Value("best_candidate"),
            probability,
            Status(row)
        ));
    }

    private static bool? IsRight(NamedRow row) =>
        row.Value("same_person")?.ToLowerInvariant() switch
        {
            null => null,
            "yes" or "y" or "oui" or "true" or "vrai" or "1" => true,
            "no" or "n" or "non" or "false" or "faux" or "0" => false,
            var other => throw row.Fault($"same_person is '{other}', but it must be yes, no or empty"),
        };

    private static string? Describe(PersonRecord? person) =>
        person is null
            ? null
            : string.Join(
                " / ",
                person.Surname,
                person.GivenNames,
                person.Sex.Code(),
                person.BirthDate,
                person.BirthPlace.Label ?? person.BirthPlace.Code,
                person.FatherName,
                person.MotherName
            );

    private static LinkStatus Status(NamedRow row)
    {
        if (Wording.TryParse(row.Required("status").ToLowerInvariant(), out LinkStatus status))
        {
            return status;
        }

        throw row.Fault($"status is '{row["status"]}', but it must be linked, review or unlinked");
    }

    private static double Number(NamedRow row, string column, double most)
    {
        if (
            double.TryParse(
                row.Required(column).Replace(',', '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double number
            )
            && number >= 0
            && number <= most
        )
        {
            return number;
        }

        throw row.Fault(
            $"{column} is '{row[column]}', but it must be a number "
                + $"{(most == 1 ? "from 0 to 1" : "that is not negative")}"
        );
    }
}
