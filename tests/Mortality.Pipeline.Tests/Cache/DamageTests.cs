using Microsoft.EntityFrameworkCore;
using Mortality.Storage.Review;

namespace Mortality.Pipeline.Tests.Cache;

public sealed class DamageTests : IDisposable
{
    private readonly Desk _desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task A_flipped_bit_or_a_cut_in_any_cache_is_made_good_in_the_same_run()
    {
        _desk.Put("isle/births/a.csv", Village.Births(Enumerable.Range(1, 60)));
        _desk.Put("isle/deaths/a.csv", Village.Deaths(Enumerable.Range(1, 50)));
        await _desk.RunAsync();
        string[] sound = _desk.Contents();
        Random random = new(1);
        int noticed = 0;
        for (int trial = 0; trial < 30; trial++)
        {
            string[] files =
            [
                .. Directory
                    .GetFiles(_desk.Folder.PathOf("data/work"), "*", SearchOption.AllDirectories)
                    .Order(StringComparer.Ordinal),
            ];
            string path = files[trial % files.Length];
            byte[] bytes = File.ReadAllBytes(path);
            bytes[random.Next(bytes.Length)] ^= (byte)(1 << random.Next(8));
            File.WriteAllBytes(path, trial % 7 == 6 ? bytes[..^3] : bytes);

            // So that the population is run again, and not copied.
            File.Delete(_desk.Latest("isle/cases.csv"));
            RunResult result = await _desk.RunAsync();

            Assert.Empty(result.Manifest.Failures);
            Assert.Equal(sound, _desk.Contents());
            noticed += _desk.Said("was damaged") ? 1 : 0;
        }

        Assert.InRange(noticed, 20, 30);
    }

    [Fact]
    public async Task Deaths_that_all_claim_one_birth_take_space_in_proportion_to_their_number()
    {
        _desk.Put("isle/births/a.csv", Village.Births(Enumerable.Range(1, 30)));
        async Task<double> BytesPerCaseAsync(int deaths)
        {
            _desk.Put(
                "isle/deaths/a.csv",
                Village.Deaths()
                    + string.Concat(
                        Enumerable
                            .Range(0, deaths)
                            .Select(n =>
                                Village
                                    .Death(1)
                                    .Replace("d1,", $"d{n},")
                                    .Replace("1985-06-01", $"{new DateOnly(1981, 1, 1).AddDays(n):O}")
                            )
                    )
            );
            await _desk.RunAsync();
            Assert.All(_desk.Table("isle/cases.csv"), row => Assert.Contains("birth_claimed_twice", row["flags"]));
            return _desk.Database.Use(
                db => db.Set<StoredCaseDetail>().AsNoTracking().Average(detail => detail.Json.Length),
                TestContext.Current.CancellationToken
            );
        }

        double few = await BytesPerCaseAsync(60);
        Assert.InRange(await BytesPerCaseAsync(300), 1, 1.2 * few);
    }
}
