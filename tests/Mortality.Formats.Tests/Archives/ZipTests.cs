using System.IO.Compression;
using CsCheck;

namespace Mortality.Formats.Tests.Archives;

public class ZipTests
{
    [Fact]
    public void Each_member_reads_as_it_does_outside_the_archive()
    {
        string[] texts = [.. Samples.All, "surname,birth_date\nOrvel,07/03/1895\nTassin,24/04/1893\n"];
        List<Packed> members = Packed.Read(
            Zipped.Bytes(
                CompressionLevel.Optimal,
                [
                    .. texts.Select(
                        (text, i) => ($"{i:00}", i % 2 == 0 ? Extract.Utf8(text) : Extract.Gzip(Extract.Utf8(text)))
                    ),
                ]
            )
        );

        Assert.Equal(texts.Select(text => Extract.Read(text).Records), members.Select(member => member.Records));
    }

    [Fact]
    public void Folders_litter_and_documentation_are_not_extracts()
    {
        Packed only = Assert.Single(
            Packed.Read(
                Zipped.Texts(
                    ("in/", ""),
                    ("__MACOSX/._a.csv", "x"),
                    ("Lisez-moi.txt", "x"),
                    (@"in\a.csv", Samples.Deaths)
                )
            )
        );

        Assert.Equal(("in/a.csv", 2), (only.Name, only.Records.Count));
        Assert.EndsWith("Lisez-moi.txt", Assert.Single(only.Notes));
    }

    [Fact]
    public void One_changed_digit_refuses_its_member_alone()
    {
        List<Packed> members = Packed.Read(
            Zipped.Damage(Zipped.Texts(("a", Samples.Deaths), ("b", Samples.Counts)), "3-04-24")
        );

        Assert.Contains("checksum", members[0].Refusal);
        Assert.Equal(3, members[1].Records.Count);
    }

    [Fact]
    public void What_is_no_usable_archive_is_refused_with_its_cause()
    {
        byte[] zip = Zipped.Texts(("a", Samples.Deaths));

        Assert.All(Enumerable.Range(4, zip.Length - 5), length =>
            Assert.Contains("truncated", Packed.RefusalOf(zip[..length]))
        );
        Assert.Contains("no extract", Packed.RefusalOf(Zipped.Texts()));
        Assert.Contains("two members", Packed.RefusalOf(Zipped.Texts(("a", "1"), ("a", "2"))));
        Assert.Contains("packed again", Packed.RefusalOf(Zipped.Bytes(CompressionLevel.Fastest, ("in.zip", zip))));
        Assert.Contains("only .xlsx", Packed.RefusalOf(Zipped.Texts(("META-INF/manifest.xml", "<a/>"))));
    }

    [Fact]
    public void A_file_that_unpacks_out_of_all_proportion_is_refused()
    {
        byte[] blanks = new byte[70_000_000];
        Array.Fill(blanks, (byte)' ');
        for (int i = 0; i < blanks.Length; i += 60_000)
        {
            blanks[i] = (byte)'\n';
        }

        Assert.Contains("500 times", Packed.RefusalOf(Extract.Gzip(blanks)));
        Assert.Contains("500 times", Packed.RefusalOf(Zipped.Bytes(CompressionLevel.Optimal, ("a", blanks))));
    }

    [Fact]
    public void An_overlong_field_costs_its_row_only_if_it_is_read()
    {
        string essay = new('x', 4097);
        List<Row> rows = Extract.Read($"surname,birth_date,remark\n{essay},1893,\n{essay[1..]},1893,{essay}\n").Rows;

        Assert.Equal(["surname is over the limit of 4,096 characters", null], rows.Select(row => row.Rejection));
    }

    [Fact]
    public void A_mangled_archive_gives_the_right_records_or_a_reason()
    {
        byte[] zip = Zipped.Bytes(CompressionLevel.Optimal, ("a.csv", Extract.Utf8(Samples.Deaths)));
        foreach (
            (int At, byte Value)[] edits in Gen.Select(Gen.Int[0, zip.Length - 1], Gen.Byte).Array[1, 3].Values(1500)
        )
        {
            byte[] mangled = [.. zip];
            Array.ForEach(edits, edit => mangled[edit.At] = edit.Value);

            Assert.True(
                Packed.RefusalOf(mangled) is { Length: > 0 }
                    || Packed.Read(mangled)[0].Records.SequenceEqual(Extract.Read(Samples.Deaths).Records)
            );
        }
    }
}
