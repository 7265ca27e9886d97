namespace Mortality.Simulation.Parishes;

/// <summary>The names that someone was given, which a woman keeps when she marries.</summary>
/// <param name="GivenNames">One or two, with a space between them.</param>
/// <param name="FathersGivenName">What a patronymic is made from.</param>
internal sealed record PersonName(string GivenNames, string Surname, string FathersGivenName)
{
    public string FirstGivenName => GivenNames.Split(' ')[0];
}
