using Mortality.Domain.Dates;

namespace Mortality.Domain.Documents;

/// <summary>A birth record or a baptism.</summary>
internal sealed record BirthRecord : PersonRecord
{
    public PartialDate BaptismDate { get; init; }

    public PartialDate RegistrationDate { get; init; }

    /// <summary>The death that the same source gives for this child, as a family tree does.</summary>
    public PartialDate NotedDeathDate { get; init; }

    /// <summary>The key under which a reviewer's search finds it. It is set when the record is stored.</summary>
    public string? SearchKey { get; init; }

    /// <summary>The day on which the act was written: the baptism, or else the registration.</summary>
    public PartialDate ActDate => BaptismDate.IsKnown ? BaptismDate : RegistrationDate;

    protected override string DerivedId() =>
        "b"
        + ContentHash.Of(
            Surname,
            GivenNames,
            Sex.Code(),
            BirthDate.ToString(),
            ActDate.ToString(),
            BirthPlace.Label,
            BirthPlace.Code,
            FatherName,
            MotherName
        );
}
