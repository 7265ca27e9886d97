using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Mortality.Storage.Schema;

namespace Mortality.Storage;

/// <summary>Inserts through one prepared command, several times faster than change tracking. The columns come from the EF model.</summary>
internal static class BulkLoader
{
    /// <summary>Call it inside a transaction.</summary>
    public static void Insert(StudyContext db, Type type, IEnumerable<object> rows)
    {
        IEntityType table = db.Model.FindEntityType(type) ?? throw new ArgumentException($"{type.Name} is not stored.", nameof(type));
        ITableMapping mapping = table.GetTableMappings().Single();
        IColumn[] columns = [.. mapping.Table.Columns];
        using DbCommand insert = db.Database.GetDbConnection().CreateCommand();
        insert.Transaction = db.Database.CurrentTransaction?.GetDbTransaction();
        insert.CommandText = $"INSERT INTO \"{mapping.Table.Name}\" ({string.Join(", ", columns.Select(column => $"\"{column.Name}\""))}) "
            + $"VALUES ({string.Join(", ", columns.Select((_, i) => $"@p{i}"))})";

        var bindings = columns.Select((column, i) =>
        {
            DbParameter parameter = insert.CreateParameter();
            parameter.ParameterName = $"@p{i}";
            insert.Parameters.Add(parameter);
            IProperty property = column.PropertyMappings[0].Property;
            return (Parameter: parameter, Getter: property.GetGetter(), property.GetTypeMapping().Converter);
        }).ToArray();
        foreach (object row in rows)
        {
            foreach ((DbParameter parameter, IClrPropertyGetter getter, var converter) in bindings)
            {
                object? value = getter.GetClrValueUsingContainingEntity(row);
                parameter.Value = value is null ? DBNull.Value : converter?.ConvertToProvider(value) ?? value;
            }

            insert.ExecuteNonQuery();
        }
    }
}
