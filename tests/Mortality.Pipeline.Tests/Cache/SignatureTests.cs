using System.Reflection;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Review;
using Mortality.Pipeline.Cache;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Cache;

public sealed class SignatureTests
{
    private static readonly Decision Accepted = new()
    {
        Population = "isle",
        CaseId = "0123456789abcdef",
        CaseKeys = ["0123456789abcdef"],
        Kind = DecisionKind.Accept,
        By = "Aglaé",
        At = DateTime.UnixEpoch,
        Birth = new BirthRecord { Surname = "Orvel" },
    };

    [Fact]
    public void Equal_content_has_one_signature() =>
        Assert.Equal(
            Signature.Of(Accepted),
            Signature.Of(
                Accepted with
                {
                    CaseKeys = new List<string> { "0123456789abcdef" },
                    Birth = new BirthRecord { Surname = "Orvel" },
                }
            )
        );

    [Fact]
    public void Every_property_of_a_record_within_a_record_changes_it()
    {
        object[] values = ["Zoë", 7, Sex.Female, PartialDate.Of(1890), new Place(Country: "Isle")];
        List<Signature> signatures = [Signature.Of(Accepted)];
        foreach (PropertyInfo property in typeof(BirthRecord).GetProperties().Where(property => property.CanWrite))
        {
            BirthRecord changed = Accepted.Birth with { };
            property.SetValue(changed, values.Single(property.PropertyType.IsInstanceOfType));
            signatures.Add(Signature.Of(Accepted with { Birth = changed }));
        }

        Assert.True(signatures.Count > 10);
        Assert.Distinct(signatures);
    }

    [Fact]
    public void Nothing_zero_order_and_grouping_are_told_apart() =>
        Assert.Distinct(
            new Sample[]
            {
                new(),
                new(Count: 0),
                new(Count: 1),
                new(Text: ""),
                new(Share: 0.5),
                new(Share: 0.5000000001),
                new(Flag: true),
                new(First: []),
                new(Second: []),
                new(First: [1, 2], Second: []),
                new(First: [2, 1], Second: []),
                new(First: [1], Second: [2]),
                new(Inner: new()),
                new(Inner: new(Flag: true)),
            }.Select(Signature.Of)
        );

    [Fact]
    public void A_type_whose_fields_cannot_be_known_is_refused()
    {
        Assert.Throws<NotSupportedException>(() => Signature.Of((1, (PersonRecord)new BirthRecord())));
        Assert.Throws<NotSupportedException>(() => Signature.Of((1, new Func<int>(() => 1))));
        Assert.Throws<NotSupportedException>(() => Signature.Of((1, new Dictionary<int, int>())));
    }

    private sealed record Sample(
        int? Count = null,
        string Text = null,
        double Share = 0,
        bool Flag = false,
        int[] First = null,
        IReadOnlyList<int> Second = null,
        Sample Inner = null
    );
}
