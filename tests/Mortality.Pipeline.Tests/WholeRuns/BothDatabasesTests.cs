using Mortality.Storage.Tests;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.WholeRuns;

public sealed class BothDatabasesTests
{
    [Fact]
    public Task The_samples_give_the_same_bytes() => AssertSameAsync(Repository.PathOf("samples/inbox"));

    [Fact]
    public Task The_real_French_inbox_gives_the_same_bytes() => AssertSameAsync(Repository.Reference("real/inbox"));

    private static async Task AssertSameAsync(string inbox)
    {
        using Desk server = new(new ServerDatabase()) { Settings = { ["Study:Inbox"] = inbox } };
        using Desk file = new() { Settings = { ["Study:Inbox"] = inbox } };

        await Task.WhenAll(Task.Run(() => server.RunAsync()), Task.Run(() => file.RunAsync()));

        Assert.NotEmpty(file.Table("france/people.csv"));
        Assert.Equal(file.Contents(), server.Contents());
        Assert.False(File.Exists(server.Folder.PathOf("data/mortality.db")));
        Assert.DoesNotContain(server.Server.Password, File.ReadAllText(server.Latest("manifest.json")));
    }
}
