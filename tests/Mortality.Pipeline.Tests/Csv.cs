using Microsoft.VisualBasic.FileIO;

namespace Mortality.Pipeline.Tests;

/// <summary>Reads an output as an outside script would, with another parser than the product's.</summary>
internal static class Csv
{
    public static List<Dictionary<string, string>> Read(string path)
    {
        using TextFieldParser csv = new(path) { Delimiters = [","], TrimWhiteSpace = false };
        string[] header = csv.ReadFields();
        List<Dictionary<string, string>> rows = [];
        while (csv.ReadFields() is { } fields)
        {
            Assert.Equal(header.Length, fields.Length);
            rows.Add(header.Zip(fields).ToDictionary());
        }

        return rows;
    }
}
