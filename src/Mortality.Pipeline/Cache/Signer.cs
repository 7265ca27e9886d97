using System.Linq.Expressions;
using System.Reflection;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// Adds a value to a signature, field by field. The code for each type is compiled from the type's own fields,
/// so a field that is added later is signed without anyone having to remember it.
/// </summary>
internal static class Signer<T>
{
    private static Func<Signature, T, Signature>? compiled;

    public static Signature Add(Signature signature, T value)
    {
        compiled ??= Compile();
        return compiled(signature, value);
    }

    private static Func<Signature, T, Signature> Compile()
    {
        ParameterExpression signature = Expression.Parameter(typeof(Signature));
        ParameterExpression value = Expression.Parameter(typeof(T));
        Expression body = SignerCode.ForFields(signature, value);
        return Expression.Lambda<Func<Signature, T, Signature>>(body, signature, value).Compile();
    }
}

/// <summary>The expressions that a <see cref="Signer{T}"/> is compiled from. Each gives the new signature.</summary>
internal static class SignerCode
{
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static Expression ForFields(Expression signature, Expression value)
    {
        Type type = value.Type;
        if (ForSimpleValue(signature, value) is { } simple)
        {
            return simple;
        }

        // A subclass would have fields that the declared type does not show.
        if (!type.IsSealed || type.IsPointer || type.IsSubclassOf(typeof(Delegate)))
        {
            throw new NotSupportedException(
                $"{type} cannot be signed. Use a struct, a sealed record or a list of them."
            );
        }

        Expression signed = signature;
        for (Type? level = type; level is not null; level = level.BaseType)
        {
            foreach (FieldInfo field in level.GetFields(OwnFields).OrderBy(field => field.MetadataToken))
            {
                signed = ForField(signed, Expression.Field(value, field));
            }
        }

        if (type.IsValueType)
        {
            return signed;
        }

        Expression isNull = Expression.ReferenceEqual(value, Expression.Constant(null));
        return Expression.Condition(
            isNull,
            ForNumber(signature, Expression.Constant(0L)),
            ForNumber(signed, Expression.Constant(1L))
        );
    }

    // A class gets a signer of its own, which is compiled only if a value of it is ever met.
    private static Expression ForField(Expression signature, Expression value)
    {
        if (value.Type.IsValueType)
        {
            return ForFields(signature, value);
        }

        return ForSimpleValue(signature, value) ?? Call(nameof(AddObject), value.Type, signature, value);
    }

    private static MethodCallExpression? ForSimpleValue(Expression signature, Expression value)
    {
        Type type = value.Type;
        if (type.IsValueType && type.IsAssignableTo(typeof(ISigned)))
        {
            return Call(nameof(AddSigned), type, signature, value);
        }

        if (Nullable.GetUnderlyingType(type) is { } inner)
        {
            return Call(nameof(AddNullable), inner, signature, value);
        }

        if (type.IsArray || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>)))
        {
            string method = type.IsArray ? nameof(AddArray) : nameof(AddList);
            return Call(method, type.GetElementType() ?? type.GenericTypeArguments[0], signature, value);
        }

        if (type == typeof(string))
        {
            return Expression.Call(typeof(SignerCode), nameof(AddText), null, signature, value);
        }

        if (type == typeof(double) || type == typeof(float))
        {
            return Expression.Call(
                typeof(SignerCode),
                nameof(AddReal),
                null,
                signature,
                Expression.Convert(value, typeof(double))
            );
        }

        if (type == typeof(bool))
        {
            return ForNumber(signature, Expression.Condition(value, Expression.Constant(1L), Expression.Constant(0L)));
        }

        return type.IsPrimitive || type.IsEnum ? ForNumber(signature, Expression.Convert(value, typeof(long))) : null;
    }

    private static MethodCallExpression ForNumber(Expression signature, Expression number) =>
        Expression.Call(typeof(SignerCode), nameof(AddNumber), null, signature, number);

    private static MethodCallExpression Call(string method, Type type, Expression signature, Expression value) =>
        Expression.Call(typeof(SignerCode), method, [type], signature, value);

    private static Signature AddNumber(Signature signature, long number) => signature.With(number);

    private static Signature AddReal(Signature signature, double number) =>
        signature.With(BitConverter.DoubleToInt64Bits(number));

    private static Signature AddText(Signature signature, string? text) => signature.With(text);

    private static Signature AddSigned<T>(Signature signature, T value)
        where T : ISigned => signature.With(value.Signature);

    private static Signature AddObject<T>(Signature signature, T? value) =>
        value is null ? signature.With(0) : Signer<T>.Add(signature, value);

    private static Signature AddNullable<T>(Signature signature, T? value)
        where T : struct => value is { } present ? Signer<T>.Add(signature.With(1), present) : signature.With(0);

    private static Signature AddArray<T>(Signature signature, T[]? items)
    {
        signature = signature.With(items?.Length ?? -1);
        foreach (T item in items ?? [])
        {
            signature = Signer<T>.Add(signature, item);
        }

        return signature;
    }

    private static Signature AddList<T>(Signature signature, IReadOnlyList<T>? items)
    {
        int count = items?.Count ?? -1;
        signature = signature.With(count);
        for (int i = 0; items is not null && i < count; i++)
        {
            signature = Signer<T>.Add(signature, items[i]);
        }

        return signature;
    }
}
