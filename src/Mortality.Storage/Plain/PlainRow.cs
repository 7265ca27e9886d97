using System.Data.Common;
using Mortality.Domain.Dates;

namespace Mortality.Storage.Plain;

/// <summary>The row that a <see cref="PlainQuery"/> has reached, by the names of its columns.</summary>
/// <param name="original">Undoes what was done to a text to store it.</param>
internal sealed class PlainRow(DbDataReader reader, Func<string, string> original)
{
    public string Text(string column) => original(reader.GetString(reader.GetOrdinal(column)));

    public int Integer(string column) => reader.GetInt32(reader.GetOrdinal(column));

    public long Long(string column) => reader.GetInt64(reader.GetOrdinal(column));

    public double Real(string column) => reader.GetDouble(reader.GetOrdinal(column));

    public bool Boolean(string column) => reader.GetBoolean(reader.GetOrdinal(column));

    public PartialDate Date(string column) => PartialDate.Parse(Text(column));

    public string? TextOrNull(string column) => IsNull(column) ? null : Text(column);

    public int? IntegerOrNull(string column) => IsNull(column) ? null : Integer(column);

    public double? RealOrNull(string column) => IsNull(column) ? null : Real(column);

    private bool IsNull(string column) => reader.IsDBNull(reader.GetOrdinal(column));
}
