using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Mortality.Domain.Documents;

namespace Mortality.Storage.Bulk;

/// <summary>Sets the parameters that start at <paramref name="first"/> from a row. It leaves alone those whose value is null.</summary>
internal delegate void RowBinder(Statement statement, int first, object row, int extractId);

/// <summary>A table as the EF model has it, with compiled code that moves a row to and from a <see cref="Statement"/>.</summary>
internal sealed class TableMap
{
    private static readonly ConcurrentDictionary<Type, TableMap> Known = new();

    private readonly IEntityType _entity;
    private readonly IProperty[] _properties;
    private readonly Lazy<RowBinder> _binder;
    private readonly Lazy<Func<Statement, object>> _reader;

    private TableMap(IEntityType entity)
    {
        ITable table = entity.GetTableMappings().Single().Table;
        IColumn[] columns = [.. table.Columns.Where(column => !column.PropertyMappings[0].Property.IsShadowProperty())];
        _entity = entity;
        _properties = [.. columns.Select(column => column.PropertyMappings[0].Property)];
        _binder = new(CompileBinder);
        _reader = new(CompileReader);
        Name = Quoted(table.Name);
        Columns = [.. columns.Select(column => Quoted(column.Name))];
        Key = [.. table.PrimaryKey!.Columns.Select(column => Quoted(column.Name))];
    }

    /// <summary>Quoted, as are <see cref="Columns"/> and <see cref="Key"/>.</summary>
    public string Name { get; }

    public IReadOnlyList<string> Columns { get; }

    public IReadOnlyList<string> Key { get; }

    public RowBinder Bind => _binder.Value;

    /// <summary>For a statement that selects <see cref="Columns"/>.</summary>
    public Func<Statement, object> Read => _reader.Value;

    public static TableMap Of(IModel model, Type type) =>
        Known.GetOrAdd(type, _ => new TableMap(model.FindEntityType(type) ?? throw new ArgumentException($"{type.Name} is not stored.", nameof(type))));

    private static string Quoted(string name) => $"\"{name}\"";

    private static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    private static MemberExpression ValueOf(IPropertyBase property, Expression row) =>
        Expression.Property(property.DeclaringType is IComplexType owner ? ValueOf(owner.ComplexProperty, row) : row, property.PropertyInfo!);

    private static Expression BindColumn(Expression statement, Expression parameter, IProperty property, Expression value)
    {
        Expression stored = Expression.Convert(value, Plain(value.Type));
        if (property.GetTypeMapping().Converter is { } converter)
        {
            stored = Expression.Invoke(converter.ConvertToProviderExpression, stored);
        }

        Expression bind = Type.GetTypeCode(stored.Type) switch
        {
            TypeCode.String => Expression.Call(statement, nameof(Statement.BindText), null, parameter, stored),
            TypeCode.Double => Expression.Call(statement, nameof(Statement.BindReal), null, parameter, stored),
            TypeCode.Boolean => Expression.Call(
                statement, nameof(Statement.BindInteger), null, parameter, Expression.Condition(stored, Expression.Constant(1L), Expression.Constant(0L))),
            _ => Expression.Call(statement, nameof(Statement.BindInteger), null, parameter, Expression.Convert(stored, typeof(long))),
        };
        return !value.Type.IsValueType ? Expression.IfThen(Expression.ReferenceNotEqual(value, Expression.Constant(null)), bind)
            : value.Type != Plain(value.Type) ? Expression.IfThen(Expression.Property(value, nameof(Nullable<>.HasValue)), bind)
            : bind;
    }

    private static Expression ReadColumn(Expression statement, Expression column, IProperty property)
    {
        LambdaExpression? convert = property.GetTypeMapping().Converter?.ConvertFromProviderExpression;
        Type stored = convert?.Parameters[0].Type ?? Plain(property.ClrType);
        Expression value = Type.GetTypeCode(stored) switch
        {
            TypeCode.String => Expression.Call(statement, nameof(Statement.ReadText), null, column),
            TypeCode.Double => Expression.Call(statement, nameof(Statement.ReadReal), null, column),
            TypeCode.Boolean => Expression.NotEqual(Expression.Call(statement, nameof(Statement.ReadInteger), null, column), Expression.Constant(0L)),
            _ => Expression.Convert(Expression.Call(statement, nameof(Statement.ReadInteger), null, column), stored),
        };
        value = Expression.Convert(convert is null ? value : Expression.Invoke(convert, value), property.ClrType);

        // Plain text comes back as null by itself, which saves a call.
        return property.IsNullable && (stored != typeof(string) || convert is not null)
            ? Expression.Condition(Expression.Call(statement, nameof(Statement.IsNull), null, column), Expression.Default(property.ClrType), value)
            : value;
    }

    private RowBinder CompileBinder()
    {
        ParameterExpression statement = Expression.Parameter(typeof(Statement));
        ParameterExpression first = Expression.Parameter(typeof(int));
        ParameterExpression row = Expression.Parameter(typeof(object));
        ParameterExpression extractId = Expression.Parameter(typeof(int));
        ParameterExpression typed = Expression.Variable(_entity.ClrType);
        IEnumerable<Expression> binds = _properties.Select((property, index) => BindColumn(
            statement, Expression.Add(first, Expression.Constant(index)), property, property.Name == nameof(SourceRecord.ExtractId) ? extractId : ValueOf(property, typed)));
        Expression body = Expression.Block([typed], binds.Prepend(Expression.Assign(typed, Expression.Convert(row, typed.Type))));
        return Expression.Lambda<RowBinder>(body, statement, first, row, extractId).Compile();
    }

    private Func<Statement, object> CompileReader()
    {
        ParameterExpression statement = Expression.Parameter(typeof(Statement));
        return Expression.Lambda<Func<Statement, object>>(Construct(_entity), statement).Compile();

        MemberInitExpression Construct(ITypeBase type) => Expression.MemberInit(
            Expression.New(type.ClrType),
            [
                .. type.GetProperties().Where(_properties.Contains).Select(property =>
                    Expression.Bind(Member(property), ReadColumn(statement, Expression.Constant(Array.IndexOf(_properties, property)), property))),
                .. type.GetComplexProperties().Select(property => Expression.Bind(Member(property), Construct(property.ComplexType))),
            ]);

        static PropertyInfo Member(IPropertyBase property) => property.PropertyInfo!;
    }
}
