using System.Text;
using System.Text.Unicode;

namespace Mortality.Pipeline.Settings;

internal static class EditedText
{
    /// <summary>
    /// A small file as any editor saves it: as its byte-order mark says, else UTF-8, else Windows-1252.
    /// </summary>
    public static string Read(string path)
    {
        byte[] bytes = File.ReadAllBytes(path);
        Encoding unmarked = Utf8.IsValid(bytes)
            ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
        using StreamReader reader = new(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
