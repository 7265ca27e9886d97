using Mortality.Domain.Dates;
using Mortality.Storage.Plain;

namespace Mortality.Storage.Review;

/// <summary>A condition on a <see cref="StoredCase"/>, which the database tests.</summary>
internal sealed class CaseCondition
{
    private readonly Func<PlainQuery, string> _sql;

    private CaseCondition(Func<PlainQuery, string> sql) => _sql = sql;

    public static CaseCondition IsWaiting => new(_ => "\"IsWaiting\"");

    public static CaseCondition IsOpposed => new(_ => "\"IsOpposed\"");

    public static CaseCondition NeedsAgreement => new(_ => "\"NeedsAgreement\"");

    public static CaseCondition HasAppliedDecision => new(_ => "\"AppliedDecision\" > 0");

    public static CaseCondition IdAmong(params string[] ids) =>
        new(query => ids.Length == 0 ? "1 = 0" : query.IsAmong("\"CaseId\"", ids));

    public static CaseCondition InPopulation(string name) => Compare("Population", "=", name);

    public static CaseCondition HasVerdict(int verdict) => Compare("Verdict", "=", verdict);

    public static CaseCondition HasFlag(long flag) => new(query => $"(\"Flags\" & {query.Value(flag)}) <> 0");

    public static CaseCondition FromAge(int age) => Compare("HighestAge", ">=", age);

    public static CaseCondition HasPriority(double priority) => Compare("Priority", "=", priority);

    public static CaseCondition BelowPriority(double priority) => Compare("Priority", "<", priority);

    public static CaseCondition ClaimsBirthOn(PartialDate date) => Compare("ClaimedBirthDate", "=", date.ToString());

    public static CaseCondition DiedOn(PartialDate date) => Compare("DeathDate", "=", date.ToString());

    public static CaseCondition SearchTextContains(string text) => new(query => query.Contains("\"SearchText\"", text));

    public static CaseCondition Not(CaseCondition condition) => new(query => $"NOT ({condition.Sql(query)})");

    public CaseCondition And(CaseCondition other) => new(query => $"({Sql(query)} AND {other.Sql(query)})");

    public CaseCondition Or(CaseCondition other) => new(query => $"({Sql(query)} OR {other.Sql(query)})");

    /// <summary>Its values become parameters of the query.</summary>
    public string Sql(PlainQuery query) => _sql(query);

    private static CaseCondition Compare(string column, string sign, object value) =>
        new(query => $"\"{column}\" {sign} {query.Value(value)}");
}
