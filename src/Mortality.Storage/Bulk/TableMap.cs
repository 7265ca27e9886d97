using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Mortality.Storage.Bulk;

/// <summary>A table as the EF model has it, less the columns that the database computes.</summary>
internal sealed class TableMap
{
    private static readonly ConcurrentDictionary<IEntityType, TableMap> Known = new();

    private TableMap(IEntityType entity)
    {
        ITable table = entity.GetTableMappings().Single().Table;
        IColumn[] columns = [.. table.Columns.Where(column => !column.PropertyMappings[0].Property.IsShadowProperty())];
        Entity = entity;
        Properties = [.. columns.Select(column => column.PropertyMappings[0].Property)];
        Name = Quoted(table.Name);
        Columns = [.. columns.Select(column => Quoted(column.Name))];
        Key = [.. table.PrimaryKey!.Columns.Select(column => Quoted(column.Name))];
    }

    public IEntityType Entity { get; }

    /// <summary>In the order of <see cref="Columns"/>.</summary>
    public IProperty[] Properties { get; }

    /// <summary>Quoted, as are <see cref="Columns"/> and <see cref="Key"/>.</summary>
    public string Name { get; }

    public IReadOnlyList<string> Columns { get; }

    public IReadOnlyList<string> Key { get; }

    public string ColumnList => string.Join(", ", Columns);

    public static TableMap Of(IModel model, Type type) =>
        Known.GetOrAdd(
            model.FindEntityType(type) ?? throw new ArgumentException($"{type.Name} is not stored.", nameof(type)),
            entity => new TableMap(entity)
        );

    private static string Quoted(string name) => $"\"{name}\"";
}
