using AngleSharp.Html.Dom;
using Mortality.Cohorts;
using static Mortality.Reports.Tests.Invented;

namespace Mortality.Reports.Tests;

public sealed class InputsTests
{
    [Fact]
    public async Task Every_row_is_accounted_for_by_file_and_reason()
    {
        FileAccount first = Invented.File with
        {
            Rows = 1500,
            Rejected = 10,
            Duplicates = 40,
            Excluded = new Dictionary<Exclusion, int> { [Exclusion.Refuted] = 50, [Exclusion.BelowMinAge] = 400 },
            Included = 1000,
        };

        IHtmlDocument page = await Reading.Page(
            Result([]) with
            {
                Files = [first, Invented.File with { Path = "late.csv", Rows = 7, Included = 7 }],
            }
        );

        Assert.Equal(
            [
                "island/deaths/all.csv plain CSV, UTF-8 | 1,500 | 10 | 40 | 450 | 1,000",
                "died before age 100 | 400",
                "age refuted | 50",
                "late.csv plain CSV, UTF-8 | 7 | 0 | 0 | 0 | 7",
                "All files | 1,507 | 10 | 40 | 450 | 1,007",
            ],
            page.Rows(".account tbody tr, .account tfoot tr")
        );
    }

    [Fact]
    public async Task The_first_rejected_rows_are_shown_and_warned_rows_counted()
    {
        RowNote[] problems =
        [
            new(2, false, "one doubt"),
            new(2, false, "another"),
            .. Enumerable
                .Range(3, 30)
                .Select(line => new RowNote(line, true, "death_date '1990-13-45' does not exist")),
        ];

        IHtmlDocument page = await Reading.Page(
            Result([]) with
            {
                Files = [Invented.File with { Rejected = 30, Problems = problems }],
            }
        );

        Assert.Equal(
            Enumerable
                .Range(3, 8)
                .Select(line => $"island/deaths/all.csv | {line} | death_date '1990-13-45' does not exist"),
            page.Rows(".rejected tbody tr")
        );
        Assert.Contains("first 8 of 30; all are in rejected.csv", page.Words("#p1-rows"));
        Assert.Equal("1 row was read with a warning: see warnings.csv.", page.Words(".warned"));
    }
}
