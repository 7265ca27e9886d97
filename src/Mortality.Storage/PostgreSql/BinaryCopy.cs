using Microsoft.EntityFrameworkCore;
using Mortality.Storage.Bulk;
using Mortality.Storage.Schema;
using Npgsql;
using NpgsqlTypes;

namespace Mortality.Storage.PostgreSql;

/// <summary>Rows on their way to the server by <c>COPY</c>, which takes the columns in turn.</summary>
internal sealed class BinaryCopy(NpgsqlBinaryImporter importer) : IRowSink
{
    /// <summary>Rows of one table, within the context's transaction.</summary>
    /// <param name="extractId">In place of the rows' own, unless it is zero.</param>
    public static void Write(StudyContext db, Type type, IEnumerable<object> rows, int extractId = 0)
    {
        var table = TableMap.Of(db.Model, type);
        RowBinder<BinaryCopy> bind = RowBinders<BinaryCopy>.For(table);
        using NpgsqlBinaryImporter importer = ((NpgsqlConnection)db.Database.GetDbConnection()).BeginBinaryImport(
            $"COPY {table.Name} ({table.ColumnList}) FROM STDIN (FORMAT BINARY)"
        );
        BinaryCopy copy = new(importer);
        foreach (object row in rows)
        {
            importer.StartRow();
            bind(copy, 0, row, extractId);
        }

        importer.Complete();
    }

    public void BindNull(int parameter) => importer.WriteNull();

    public void BindFlag(int parameter, bool value) => importer.Write(value, NpgsqlDbType.Boolean);

    public void BindByte(int parameter, byte value) => importer.Write((short)value, NpgsqlDbType.Smallint);

    public void BindInteger(int parameter, int value) => importer.Write(value, NpgsqlDbType.Integer);

    public void BindLong(int parameter, long value) => importer.Write(value, NpgsqlDbType.Bigint);

    public void BindReal(int parameter, double value) => importer.Write(value, NpgsqlDbType.Double);

    public void BindText(int parameter, string value) => importer.Write(value, NpgsqlDbType.Text);
}
