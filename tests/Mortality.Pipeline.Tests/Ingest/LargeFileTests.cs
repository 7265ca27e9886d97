using Mortality.Formats;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Ingest;

public sealed class LargeFileTests : IDisposable
{
    private static readonly DateTime LongAgo = new(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly Intake _intake = new() { LargeFileBytes = 1000 };

    public void Dispose() => _intake.Dispose();

    [Fact]
    public void It_is_not_hashed_until_its_time_an_end_or_a_setting_changes()
    {
        Put(1, 2, 3);
        Put(1, 4, 3);
        Assert.Equal(["d1", "d2", "d3"], _intake.DeathIds());

        Put(1, 4, 5);
        Assert.Equal(["d1", "d4", "d5"], _intake.DeathIds());

        Put(6, 4, 5);
        Assert.Equal(["d6", "d4", "d5"], _intake.DeathIds());

        _intake.Deliver(Text(6, 7, 5));
        Assert.Equal(["d6", "d7", "d5"], _intake.DeathIds());

        _intake.Run(dateOrder: DateOrder.DayFirst);
        Assert.True(_intake.Desk.Said("Reading"));

        _intake.Desk.Put($"{Intake.File}.mapping.json", """{ "id": "id" }""");
        _intake.Run(dateOrder: DateOrder.DayFirst);
        Assert.True(_intake.Desk.Said("Reading"));
    }

    [Fact]
    public void One_that_comes_back_unchanged_replaces_what_took_its_place()
    {
        Put(1, 2, 3);
        _intake.Deliver(Village.Deaths(9));

        Put(1, 2, 3);

        Assert.Equal(["d1", "d2", "d3"], _intake.DeathIds());
    }

    [Fact]
    public void A_refusal_is_repeated_without_reading_until_a_withdrawal_lifts_it()
    {
        Put(1, 2, 3);
        var refused = _intake.Deliver(Text(1, 2, 3)[..^5]);

        Assert.Equal(Assert.Single(refused), Assert.Single(_intake.Run()));
        Assert.False(_intake.Desk.Said("Reading"));

        _intake.Register.Withdraw("1", "Ada", null);
        _intake.Run();
        Assert.Equal(["d1", "d2"], _intake.DeathIds());
    }

    // Blank lines put the middle death beyond both of the ends that are hashed.
    private static string Text(int first, int middle, int last) =>
        string.Join(new string('\n', 70_000), Village.DeathsHeader + Death(first), Death(middle), Death(last));

    private static string Death(int n) => $"d{n},Orvel,Berthe,F,1890-01-01,1985\n";

    private void Put(int first, int middle, int last)
    {
        File.SetLastWriteTimeUtc(_intake.Desk.Put(Intake.File, Text(first, middle, last)), LongAgo);
        Assert.Empty(_intake.Run());
    }
}
