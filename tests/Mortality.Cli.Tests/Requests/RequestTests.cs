using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Dates;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Review.Requests.Letters;
using Mortality.Service.Maintenance;
using Mortality.Storage.Review;
using static System.Net.HttpStatusCode;
using static Mortality.Cli.Tests.Requests.Hunt;

namespace Mortality.Cli.Tests.Requests;

public sealed class RequestTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_request_stands_as_its_marks_and_decisions_say_and_follows_its_person(bool onServer)
    {
        using Hunt hunt = new(onServer);
        await hunt.IssueAsync(Orvel, Tassin, Lumeau, TooYoung);
        Assert.Equal(["1 Wanted", "2 Wanted", "3 Wanted"], hunt.States());

        hunt.Requests.Mark([hunt.Id("ORVEL"), hunt.Id("TASSIN"), hunt.Id("=LUMEAU")], RequestState.Requested, "Ada");
        hunt.Requests.Mark([hunt.Id("BRIZAC")], RequestState.Received, "Ada");
        hunt.DaysLater = 61;
        hunt.EnterCertificate("ORVEL", PartialDate.Of(1890, 3, 1));
        hunt.Review.Decide(new DecisionRequest(hunt.Id("=LUMEAU"), DecisionKind.Refute, "Ada"));
        Assert.Equal(["1 Received", "2 Requested Overdue", "3 Requested", "4 Received ToEnter"], hunt.States());
        Assert.Equal(
            [hunt.Id("TASSIN")],
            hunt.Writer.ToAsk(new() { State = RequestState.Requested }).Select(r => r.CaseId)
        );
        Assert.Equal(
            [(110, 1, 0, 0, 1), (111, 2, 1, 1, 0)],
            hunt.Requests.Progress(hunt.Requests.All(), null)
                .Select(age => (age.Age, age.Required, age.Received, age.Requested, age.Refuted))
        );

        hunt.Review.Decide(new DecisionRequest(hunt.Id("ORVEL"), DecisionKind.Undo, "Bruno"));
        Assert.Equal("1 Requested Overdue", hunt.States()[0]);

        // As the first release left it: a certificate, and no mark.
        hunt.EnterCertificate("ORVEL", PartialDate.Of(1890, 3, 1));
        string orvel = hunt.Id("ORVEL");
        hunt.Study.Database.Write(
            db => db.Set<RequestMark>().Where(m => m.CaseId == orvel).ExecuteDelete(),
            TestContext.Current.CancellationToken
        );
        Assert.Equal("Bruno", hunt.Requests.Find(orvel).Latest.By);

        // One is redated, and one leaves while a stranger of the same age arrives.
        string before = hunt.Id("TASSIN");
        await hunt.IssueAsync(
            Orvel,
            Tassin.Replace("18910502", "18910503"),
            "HESPEL*BERTHE/;2;18920703;91228;EVRY;;20020920;91228;5",
            TooYoung
        );
        Assert.NotEqual(before, hunt.Id("TASSIN"));
        Assert.Equal(["1 Received", "2 Requested Overdue", "4 Received ToEnter", "5 Wanted"], hunt.States());

        await hunt.IssueAsync(Orvel, Tassin, Lumeau);
        Assert.Equal(["1 Received", "2 Requested Overdue", "3 Requested"], hunt.States());

        StudyEdits edits = new(hunt.Study.StudySettings, hunt.Study.Database, TimeProvider.System);
        edits.Purge(null, "Ada", null, TestContext.Current.CancellationToken);
        edits.Rename("isle", "ile", "Ada", TestContext.Current.CancellationToken);
        Assert.Equal(
            ["=LUMEAU", "TASSIN"],
            new RequestStore(hunt.Study.Database)
                .OfPopulation("ile")
                .Select(mark => mark.Subject.Records[0].Surname)
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public async Task A_mark_stays_with_the_rest_of_a_case_that_is_split()
    {
        using Hunt hunt = new();
        await hunt.IssueAsync(Orvel, Orvel.Replace("AGLAE MARIE", "AGLAE"));
        string merged = hunt.Id("ORVEL");
        hunt.Requests.Mark([merged], RequestState.NotFound, "Ada");
        string other = hunt
            .Review.Case(merged)
            .Sources.Single(source => source.Record.GivenNames == "AGLAE")
            .Record.Signature;
        hunt.Review.Decide(new DecisionRequest(merged, DecisionKind.Split, "Ada") { SplitRecord = other });
        await hunt.Study.RunAsync();
        Assert.Equal(
            ["AGLAE MARIE NotFound", "AGLAE Wanted"],
            hunt.List().Select(row => $"{row.Death.GivenNames} {row.Request.State}").Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public async Task Commands_list_mark_and_write_without_naming_an_opposed_person()
    {
        using Hunt hunt = new();
        hunt.Study.Put(
            "isle/deaths/opposition.csv",
            "Date de décès;Code du lieu de décès;Numéro d'acte de décès\n20020620;29019;2\n"
        );
        await hunt.IssueAsync(Orvel, Tassin, Lumeau);
        TempFolder folder = hunt.Study.Folder;
        Task<Outcome> RunAsync(params string[] words) => InProcess.OnStudyAsync(folder, words);

        Assert.Equal(0, (await RunAsync("backup", folder.PathOf("before.db"))).ExitCode);
        Outcome refused = await RunAsync(
            "requests",
            "mark",
            hunt.Id("ORVEL"),
            "beef",
            "--state",
            "requested",
            "--by",
            "Ada"
        );
        Assert.Equal(
            (2, "error: There is no case 'beef'. Nothing was marked."),
            (refused.ExitCode, refused.Errors.Trim())
        );

        await RunAsync("requests", "export", "--out", folder.PathOf("merge.csv"));
        string sheet = File.ReadAllText(folder.PathOf("merge.csv"));
        Assert.Contains(",'=LUMEAU,ZELIE <B>,F,3 juillet 1892,EVRY,", sheet);

        Outcome written = await RunAsync(
            "requests",
            "letters",
            "--out",
            folder.PathOf("a.html"),
            "--language",
            "nl",
            "--mark-by",
            "Ada"
        );
        string letters = File.ReadAllText(folder.PathOf("a.html"));
        Assert.Contains("an opposition forbids naming them: 1", written.Errors);
        Assert.Contains("Opgegeven geboortedatum: 1 maart 1890", letters);
        Assert.Contains("Plaats van overlijden: Paris 14e arrondissement", letters);
        Assert.Contains("ZELIE &lt;B&gt;", letters);

        string listed = (await RunAsync("requests", "list", "--json", "--order", "commune")).Output;
        Assert.Equal(
            ["1 requested Ada", "2 wanted ", "3 requested Ada"],
            JsonNode
                .Parse(listed)
                .AsArray()
                .Select(row => $"{row["actNumber"]} {row["state"]} {row["by"]}")
                .Order(StringComparer.Ordinal)
        );
        Assert.DoesNotContain("TASSIN", sheet + letters + listed);
        Assert.Contains(
            $"the request for case {hunt.Id("ORVEL")} was marked requested by Ada",
            (await RunAsync("restore", folder.PathOf("before.db"))).Errors
        );

        await RunAsync("review", "export", "--out", folder.PathOf("open.csv"));
        Assert.Contains(",BREST,29019,,75114,1\n", File.ReadAllText(folder.PathOf("open.csv")));
    }

    [Fact]
    public async Task The_desk_and_the_api_mark_requests_and_name_a_wrong_template()
    {
        using Hunt hunt = new();
        await hunt.IssueAsync(Orvel, Tassin, Lumeau);
        using Launch service = new(hunt.Study.Folder, ["serve", "--urls", "http://127.0.0.1:0"]);
        using Caller caller = new(await service.UrlAsync());
        string both = $"{hunt.Id("ORVEL")},{hunt.Id("TASSIN")}";

        string page = (await caller.GetAsync("/requests?order=commune")).Body;
        Assert.Contains("https://archives.essonne.fr/", page);
        Assert.Contains($"/cases/{hunt.Id("ORVEL")}/certificate?from=%2Frequests%3Forder%3Dcommune", page);
        Assert.Contains("Date de naissance déclarée", (await caller.GetAsync("/requests/letters?commune=brest")).Body);

        string received = $$"""{ "caseIds": ["{{hunt.Id("TASSIN")}}"], "state": "received", "by": "Bruno" }""";
        Assert.Equal(1, (int)(await caller.PostAsync("/api/requests/marks", received)).Json["marked"]);
        Assert.Equal(
            BadRequest,
            (await caller.PostFormAsync("/requests", ("case", both), ("act", "sent"), ("by", "Ada"))).Status
        );
        (string, string) token = (
            "__RequestVerificationToken",
            page.Split("__RequestVerificationToken\" value=\"")[1].Split('"')[0]
        );
        Answer sent = await caller.PostFormAsync("/requests", token, ("case", both), ("act", "sent"), ("by", "Ada"));
        Assert.Equal("/requests?marked=1", sent.Headers["Location"]);
        Assert.Equal(["1 Requested", "2 Received ToEnter", "3 Wanted"], hunt.States());
        Assert.Equal(2, (int)(await caller.GetAsync("/api/requests?departement=29")).Json["total"]);

        hunt.Study.Folder.Write("config/letters/fr.txt", "[person]\n{surname}\n{prenom}\n");
        Assert.Contains(
            "fr.txt, line 3: {prenom} is not a placeholder",
            (await caller.GetAsync("/requests/letters")).Body
        );
        Assert.Contains(new AccessLog(hunt.Study.Folder.PathOf("data"), TimeProvider.System).Read(Assert.Fail), entry =>
            entry is { Action: AccessKind.Exported, What: "/requests/letters?commune=brest" }
        );
    }

    [Theory]
    [InlineData("Madame\n[person]\n{surname}", "line 1: text must come after")]
    [InlineData("[opening]\n{surname}", "line 2: {surname} is not a placeholder of this part")]
    [InlineData("[person]\n{surname", "line 2: a brace has no partner")]
    [InlineData("# note\n[persons]", "line 2: [persons] is not a part")]
    [InlineData("[opening]\nMadame", "line 2: the letter ends without a part [person]")]
    public void A_wrong_template_is_refused_with_its_line(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<FormatException>(() => new LetterTemplate(text)).Message);
}
