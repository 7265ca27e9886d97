namespace Mortality.Linkage;

/// <summary>A birth that may be a death's.</summary>
/// <param name="Birth">Its number in the register.</param>
/// <param name="Match">Prior times likelihood ratio that this is the person.</param>
/// <param name="Evidence">Empty where no competition could make it worth showing.</param>
internal readonly record struct Lead(int Birth, double Match, bool HasYoungerNamesake, FieldEvidence[] Evidence);

/// <summary>What the search found for one death. It owes nothing to any other death, and so can be kept from night to night.</summary>
/// <param name="Absent">The weight of all that says the birth is not in the register.</param>
/// <param name="Leads">Best first.</param>
internal readonly record struct Findings(double Absent, Lead[] Leads)
{
    public static Findings None { get; } = new(1, []);
}
