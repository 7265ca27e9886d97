using System.Collections.Concurrent;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Metadata;
using Mortality.Storage.Bulk;

namespace Mortality.Storage.Sqlite;

/// <summary>Compiled code that makes a row from a <see cref="Statement"/> which selects a table's columns.</summary>
internal static class RowReaders
{
    private static readonly ConcurrentDictionary<TableMap, Func<Statement, object>> Known = new();

    public static Func<Statement, object> For(TableMap table) => Known.GetOrAdd(table, Compile);

    private static Func<Statement, object> Compile(TableMap table)
    {
        ParameterExpression statement = Expression.Parameter(typeof(Statement));
        return Expression.Lambda<Func<Statement, object>>(Construct(table.Entity), statement).Compile();

        MemberInitExpression Construct(ITypeBase type) =>
            Expression.MemberInit(
                Expression.New(type.ClrType),
                [
                    .. type.GetProperties()
                        .Where(table.Properties.Contains)
                        .Select(property =>
                            Expression.Bind(
                                property.PropertyInfo!,
                                Read(
                                    statement,
                                    Expression.Constant(Array.IndexOf(table.Properties, property)),
                                    property
                                )
                            )
                        ),
                    .. type.GetComplexProperties()
                        .Select(property => Expression.Bind(property.PropertyInfo!, Construct(property.ComplexType))),
                ]
            );
    }

    private static Expression Read(Expression statement, Expression column, IProperty property)
    {
        LambdaExpression? convert = property.GetTypeMapping().Converter?.ConvertFromProviderExpression;
        Type stored = convert?.Parameters[0].Type ?? Nullable.GetUnderlyingType(property.ClrType) ?? property.ClrType;
        Expression value = Type.GetTypeCode(stored) switch
        {
            TypeCode.String => Expression.Call(statement, nameof(Statement.ReadText), null, column),
            TypeCode.Double => Expression.Call(statement, nameof(Statement.ReadReal), null, column),
            TypeCode.Boolean => Expression.NotEqual(
                Expression.Call(statement, nameof(Statement.ReadInteger), null, column),
                Expression.Constant(0L)
            ),
            _ => Expression.Convert(Expression.Call(statement, nameof(Statement.ReadInteger), null, column), stored),
        };
        value = Expression.Convert(convert is null ? value : Expression.Invoke(convert, value), property.ClrType);

        // Plain text comes back as null by itself.
        return property.IsNullable && (stored != typeof(string) || convert is not null)
            ? Expression.Condition(
                Expression.Call(statement, nameof(Statement.IsNull), null, column),
                Expression.Default(property.ClrType),
                value
            )
            : value;
    }
}
