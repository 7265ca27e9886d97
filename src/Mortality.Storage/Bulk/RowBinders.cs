using System.Collections.Concurrent;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Metadata;
using Mortality.Domain.Documents;

namespace Mortality.Storage.Bulk;

/// <summary>Takes the values of a row, in the order of its columns.</summary>
internal interface IRowSink
{
    void BindNull(int parameter);

    void BindFlag(int parameter, bool value);

    void BindByte(int parameter, byte value);

    void BindInteger(int parameter, int value);

    void BindLong(int parameter, long value);

    void BindReal(int parameter, double value);

    void BindText(int parameter, string value);
}

/// <summary>Gives a row to the parameters that start at <paramref name="first"/>.</summary>
/// <param name="extractId">In place of the row's own, unless it is zero.</param>
internal delegate void RowBinder<in TSink>(TSink sink, int first, object row, int extractId);

/// <summary>Compiled code that takes a row apart, without EF's tracking and boxing.</summary>
internal static class RowBinders<TSink>
    where TSink : IRowSink
{
    private static readonly ConcurrentDictionary<TableMap, RowBinder<TSink>> Known = new();

    public static RowBinder<TSink> For(TableMap table) => Known.GetOrAdd(table, Compile);

    private static RowBinder<TSink> Compile(TableMap table)
    {
        ParameterExpression sink = Expression.Parameter(typeof(TSink));
        ParameterExpression first = Expression.Parameter(typeof(int));
        ParameterExpression row = Expression.Parameter(typeof(object));
        ParameterExpression extractId = Expression.Parameter(typeof(int));
        ParameterExpression typed = Expression.Variable(table.Entity.ClrType);
        Expression Value(IProperty property) =>
            property.Name == nameof(SourceRecord.ExtractId)
                ? Expression.Condition(
                    Expression.Equal(extractId, Expression.Constant(0)),
                    ValueOf(property, typed),
                    extractId
                )
                : ValueOf(property, typed);

        IEnumerable<Expression> binds = table.Properties.Select(
            (property, index) =>
                Bind(sink, Expression.Add(first, Expression.Constant(index)), property, Value(property))
        );
        Expression body = Expression.Block(
            [typed],
            binds.Prepend(Expression.Assign(typed, Expression.Convert(row, typed.Type)))
        );
        return Expression.Lambda<RowBinder<TSink>>(body, sink, first, row, extractId).Compile();
    }

    private static MemberExpression ValueOf(IPropertyBase property, Expression row) =>
        Expression.Property(
            property.DeclaringType is IComplexType owner ? ValueOf(owner.ComplexProperty, row) : row,
            property.PropertyInfo!
        );

    private static Expression Bind(Expression sink, Expression parameter, IProperty property, Expression value)
    {
        Type? wrapped = Nullable.GetUnderlyingType(value.Type);
        Expression stored = Expression.Convert(value, wrapped ?? value.Type);
        if (property.GetTypeMapping().Converter is { } converter)
        {
            stored = Expression.Invoke(converter.ConvertToProviderExpression, stored);
        }

        string method = Type.GetTypeCode(stored.Type) switch
        {
            TypeCode.String => nameof(IRowSink.BindText),
            TypeCode.Double => nameof(IRowSink.BindReal),
            TypeCode.Boolean => nameof(IRowSink.BindFlag),
            TypeCode.Byte => nameof(IRowSink.BindByte),
            TypeCode.Int32 => nameof(IRowSink.BindInteger),
            TypeCode.Int64 => nameof(IRowSink.BindLong),
            _ => throw new NotSupportedException(
                $"{property.Name} is stored as {stored.Type.Name}, which no bulk load takes."
            ),
        };
        Expression bind = Expression.Call(sink, method, null, parameter, stored);
        Expression bindNull = Expression.Call(sink, nameof(IRowSink.BindNull), null, parameter);
        if (!value.Type.IsValueType)
        {
            return Expression.IfThenElse(
                Expression.ReferenceNotEqual(value, Expression.Constant(null)),
                bind,
                bindNull
            );
        }

        if (wrapped is not null)
        {
            return Expression.IfThenElse(Expression.Property(value, nameof(Nullable<>.HasValue)), bind, bindNull);
        }

        return bind;
    }
}
