using Mortality.Cli.Terminal;
using Mortality.Review.Requests;
using Mortality.Web.Api;

namespace Mortality.Cli.Requests;

internal static class RequestPrinter
{
    public static void List(IReadOnlyList<RequestJson> requests)
    {
        Output.Line($"Requests: {requests.Count:N0}.");
        Output.Table(
            ["Case", "Name", "Age", "Born", "Commune to ask", "Died", "Act", "State"],
            requests.Select(Cells),
            keepFirstWhole: true
        );
    }

    public static void Progress(IReadOnlyList<AgeProgress> ages)
    {
        Output.Line($"Birth records that the protocol asks for: {ages.Sum(age => age.Required + age.Drawn):N0}.");
        Output.Table(
            [
                "Population",
                "Age",
                "Required",
                "Drawn",
                "In registers",
                "Received",
                "Requested",
                "Not found",
                "Refuted",
                "Wanted",
            ],
            ages.Select(Cells)
        );
    }

    private static string[] Cells(AgeProgress age)
    {
        int[] counts =
        [
            age.Age,
            age.Required,
            age.Drawn,
            age.InRegisters,
            age.Received,
            age.Requested,
            age.NotFound,
            age.Refuted,
            age.Wanted,
        ];
        return [age.Population, .. counts.Select(count => $"{count:N0}")];
    }

    private static string[] Cells(RequestJson request) =>
        [
            request.CaseId,
            request.IsOpposed ? "(opposed)" : $"{request.Surname} {request.GivenNames}",
            $"{request.Age}",
            request.BirthDate ?? "",
            Joined($"{request.CommuneCode} {request.Commune}".Trim(), request.PlaceDoubt),
            Joined(request.DeathDate, request.DeathPlace ?? request.DeathPlaceCode),
            request.ActNumber ?? "",
            Joined(request.State, request.Alert, request.Document, request.By, $"{request.At:yyyy-MM-dd}"),
        ];

    private static string Joined(params string?[] parts) =>
        string.Join(", ", parts.Where(part => part is not (null or "" or "none" or "lacking"))).Replace('_', ' ');
}
