using Mortality.Domain;
using Mortality.Estimation.LifeTables.Closures;

namespace Mortality.Estimation.LifeTables;

/// <summary>A way to close a life table at the oldest ages, where rates are erratic or missing.</summary>
public abstract class Closure
{
    private protected Closure() { }

    /// <summary>
    /// As in the period tables of the Human Mortality Database: Kannisto's law, fitted from 80, replaces the rates from
    /// the first age at which either sex has 100 deaths or fewer, or from 95. The open group is 110+.
    /// </summary>
    public static Closure Hmd { get; } = new HmdClosure();

    /// <summary>No law. The last age with a rate is the open group.</summary>
    public static Closure None { get; } = new OpenGroupClosure(null);

    /// <summary>The names that <see cref="Law"/> and <see cref="Tail"/> take.</summary>
    public static IReadOnlyList<string> Laws => ClosingLaws.Names;

    /// <summary>No law. The ages from this one up are pooled in the open group.</summary>
    public static Closure OpenGroup(int age) => new OpenGroupClosure(Checked(age, nameof(age)));

    /// <summary>A law fitted to the table's own old ages replaces their rates.</summary>
    /// <param name="law">One of <see cref="Laws"/>.</param>
    /// <param name="fromAge">The first age replaced. Null follows the HMD's rule.</param>
    /// <param name="fitFromAge">The first age fitted.</param>
    public static Closure Law(string law, int? fromAge = null, int fitFromAge = HmdRules.FirstFittedAge) =>
        new LawClosure(
            ClosingLaws.Named(law),
            Checked(fromAge, nameof(fromAge)),
            Checked(fitFromAge, nameof(fitFromAge)).GetValueOrDefault()
        );

    /// <summary>
    /// Other rates, such as those of validated cohorts, serve while each age has 100 deaths; then a law fitted to them
    /// does.
    /// </summary>
    /// <param name="rates">Deaths and person-years at consecutive ages.</param>
    /// <param name="law">One of <see cref="Laws"/>. Null takes the best of the five laws by AIC.</param>
    /// <param name="fromAge">The first age taken from these rates. Null is their first.</param>
    /// <exception cref="LifeTableException">The rates are too few for the law.</exception>
    public static Closure Tail(IReadOnlyList<AgeRate> rates, string? law = null, int? fromAge = null)
    {
        ArgumentNullException.ThrowIfNull(rates);
        return new TailClosure(rates, law is null ? null : ClosingLaws.Named(law), Checked(fromAge, nameof(fromAge)));
    }

    internal abstract ClosedRates Close(Schedule schedule);

    private static int? Checked(int? age, string name)
    {
        if (age is < 0 or > AgeRates.OldestAge)
        {
            throw new ArgumentOutOfRangeException(name, age, $"An age must be from 0 to {AgeRates.OldestAge}.");
        }

        return age;
    }
}
