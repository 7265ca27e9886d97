using CsCheck;

namespace Mortality.Formats.Tests;

internal static class Seeded
{
    /// <summary>The same values on every run.</summary>
    public static IEnumerable<T> Values<T>(this Gen<T> gen, int count)
    {
        var random = new PCG(1, 1893);
        return Enumerable.Range(0, count).Select(index => gen.Generate(random, null, out _));
    }
}
