using CsvHelper;

namespace Mortality.Formats.Tables;

internal static class CsvDialect
{
    /// <summary>One record a line, so that no quote can swallow the rows after it.</summary>
    public static CsvReaderOptions Options(char separator, Action onBadQuote) =>
        new()
        {
            Separator = separator,
            HasHeader = false,
            DetectSeparatorHint = false,
            AllowLineBreaksInQuotes = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            MalformedData = CsvMalformedDataHandling.Recover,
            FieldCountMismatch = CsvFieldCountHandling.Allow,
            OnMalformedRecord = _ => onBadQuote(),
        };

    /// <summary>The fields of a single line; null if its quotes are wrong.</summary>
    public static string[]? Split(string line, char separator)
    {
        bool badQuote = false;
        using CsvReader csv = CsvReader.FromText(line, Options(separator, () => badQuote = true));
        var fields = new Fields();
        if (csv.Read())
        {
            Copy(csv, fields);
        }

        return badQuote ? null : fields.ToArray();
    }

    public static void Copy(CsvReader csv, Fields fields)
    {
        for (int i = 0; i < csv.FieldCount; i++)
        {
            fields.Add(csv.GetSpan(i));
        }
    }
}
