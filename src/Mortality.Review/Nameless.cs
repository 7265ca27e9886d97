using Mortality.Domain.Documents;
using Mortality.Domain.Review;

namespace Mortality.Review;

/// <summary>
/// What the records of an opposed person may show. Each copy starts blank and takes only the fields listed here,
/// so a field that is added to a record stays hidden until someone allows it.
/// </summary>
internal static class Nameless
{
    public static DeathRecord Copy(DeathRecord death) =>
        new()
        {
            ExtractId = death.ExtractId,
            Line = death.Line,
            Part = death.Part,
            Id = death.SourceId,
            Sex = death.Sex,
            BirthDate = death.BirthDate,
            BirthPlace = death.BirthPlace,
            DeathDate = death.DeathDate,
            BurialDate = death.BurialDate,
            BaptismDate = death.BaptismDate,
            DeathPlace = death.DeathPlace,
            ActNumber = death.ActNumber,
            StatedAge = death.StatedAge,
            ValidatedAtSource = death.ValidatedAtSource,
            IsOpposed = death.IsOpposed,
        };

    public static BirthRecord Copy(BirthRecord birth) =>
        new()
        {
            ExtractId = birth.ExtractId,
            Line = birth.Line,
            Part = birth.Part,
            Id = birth.SourceId,
            Sex = birth.Sex,
            BirthDate = birth.BirthDate,
            BirthPlace = birth.BirthPlace,
            BaptismDate = birth.BaptismDate,
            RegistrationDate = birth.RegistrationDate,
            NotedDeathDate = birth.NotedDeathDate,
        };

    public static EvidenceRecord Copy(EvidenceRecord document) =>
        new()
        {
            ExtractId = document.ExtractId,
            Line = document.Line,
            Part = document.Part,
            Id = document.Id,
            Sex = document.Sex,
            BirthDate = document.BirthDate,
            BirthPlace = document.BirthPlace,
            Kind = document.Kind,
            Date = document.Date,
            Age = document.Age,
            Place = document.Place,
        };

    public static Decision Copy(Decision decision) =>
        new()
        {
            Id = decision.Id,
            Population = decision.Population,
            CaseId = decision.CaseId,
            CaseKeys = decision.CaseKeys,
            Follows = decision.Follows,
            Kind = decision.Kind,
            By = decision.By,
            At = decision.At,
            Note = decision.Note,
            Birth = decision.Birth is { } birth ? Copy(birth) : null,
            BirthDate = decision.BirthDate,
            SplitRecord = decision.SplitRecord,
            MergedCase = decision.MergedCase,
            Document = decision.Document is { } document ? Copy(document) : null,
            Certificate = decision.Certificate is { } details
                ? new CertificateDetails
                {
                    NotedDeathDate = details.NotedDeathDate,
                    NotedDeathPlace = details.NotedDeathPlace,
                }
                : null,
            Undoes = decision.Undoes,
            Replaces = decision.Replaces,
            Subject = decision.Subject is { } subject
                ? new DecisionSubject(Array.ConvertAll(subject.Records, Copy))
                {
                    RejectedBirths = subject.RejectedBirths?.Select(Copy).ToArray(),
                }
                : null,
            Seen = decision.Seen,
        };
}
