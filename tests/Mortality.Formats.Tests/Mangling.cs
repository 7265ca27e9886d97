using CsCheck;
using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests;

/// <summary>
/// Damages sound files at random, to show that a reader gives every row one outcome or refuses the file, and never
/// crashes.
/// </summary>
internal static class Mangling
{
    /// <param name="telling">
    /// The characters that mean something in the format. Half of the bytes put in are of these.
    /// </param>
    public static Gen<byte[]> Of(byte[][] files, string telling, int mostEdits)
    {
        Gen<byte> junk = Gen.OneOf(Gen.Byte, Gen.OneOf(Extract.Utf8(telling)));
        return Gen.Select(
            Gen.OneOf(files),
            Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 3], junk.Array[0, 3]).Array[1, mostEdits],
            Edited
        );
    }

    /// <returns>How many rows were read; none if the file was refused.</returns>
    public static int AssertOutcomes(byte[] file, ReadOptions? options = null)
    {
        try
        {
            List<Row> rows = Extract.Read(file, options).Rows;
            Assert.All(rows, row =>
                Assert.Single(
                    [row.Records.Count > 0, row.Rejection is { Length: > 0 }, row.Skipped is not null],
                    outcome => outcome
                )
            );
            Assert.Equal(rows.Select(row => row.Line).Distinct().Order(), rows.Select(row => row.Line));
            return rows.Count;
        }
        catch (UnreadableFileException refusal)
        {
            Assert.NotEmpty(refusal.Message);
            return 0;
        }
    }

    /// <summary>Births, deaths and evidence in turn, for the formats that hold all three.</summary>
    public static ReadOptions AnyKind(int turn) =>
        new() { Kind = new[] { RecordKind.Births, RecordKind.Deaths, RecordKind.Evidence }[turn % 3] };

    private static byte[] Edited(byte[] file, (int Place, int Removed, byte[] Added)[] edits)
    {
        List<byte> bytes = [.. file];
        foreach ((int place, int removed, byte[] added) in edits)
        {
            int at = place % bytes.Count;
            bytes.RemoveRange(at, Math.Min(removed, bytes.Count - at));
            bytes.InsertRange(at, added);
        }

        return [.. bytes];
    }
}
