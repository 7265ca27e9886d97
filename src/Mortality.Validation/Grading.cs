using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage;
using Mortality.Linkage.Model;
using Mortality.Validation.Rules;

namespace Mortality.Validation;

/// <summary>Lists the documents seen and the fields that agreed, and derives the grade from them.</summary>
internal sealed class Grading(SightingCheck sightingCheck, LateRegistrationRule lateRegistration)
{
    private static readonly Field[] Family =
    [
        Field.BirthPlace,
        Field.FatherGivenName,
        Field.MotherGivenName,
        Field.MotherSurname,
    ];

    public Assessment Of(Case person)
    {
        Dossier dossier = person.Dossier;
        Sighting[] sightings =
        [
            .. dossier
                .Evidence.Select(seen => new Sighting(
                    seen.Record,
                    seen.Probability,
                    sightingCheck.On(person.BirthDate, seen.Record)
                ))
                .OrderBy(sighting => sighting.Record.Date.ToString(), StringComparer.Ordinal)
                .ThenBy(sighting => sighting.Record.SourceId, StringComparer.Ordinal),
        ];
        Field[] agreed = [.. FieldsAgreed(dossier).Distinct().Order()];
        return new Assessment
        {
            Grade = GradeOf(person, sightings, agreed),
            Documents =
            [
                "death",
                .. KindsOf(dossier.LinkedBirth)
                    .Concat(sightings.Select(sighting => KindOf(sighting.Record)))
                    .Distinct(),
            ],
            FieldsAgreed = agreed,
            Sightings = sightings,
        };
    }

    private static string[] KindsOf(BirthRecord? birth) =>
        birth switch
        {
            null => [],
            { BaptismDate.IsKnown: false } => ["birth"],
            { RegistrationDate.IsKnown: false } => ["baptism"],
            _ => ["birth", "baptism"],
        };

    private static string KindOf(EvidenceRecord document) =>
        Folding.Fold(document.Kind) is { Length: > 0 } kind ? kind.ToLowerInvariant().Replace(' ', '_') : "other";

    private static IEnumerable<Field> FieldsAgreed(Dossier dossier)
    {
        if (dossier is not { Birth: { } birth, Link.Best: { } best })
        {
            return [];
        }

        // A birth that a reviewer found was never scored.
        IEnumerable<Field> fields =
            best.Evidence.Count == 0
                ? Identical(dossier.Claim, birth)
                : best
                    .Evidence.Where(field =>
                        field.Level != Level.Different && (field.Weight > 0 || field.Level == Level.Same)
                    )
                    .Select(field => field.Field)
                    .Where(field => field is Field.Surname or Field.GivenNames or Field.Sex || Family.Contains(field));
        return dossier.DatesAgree ? fields.Append(Field.BirthDate) : fields;
    }

    private static IEnumerable<Field> Identical(DeathRecord death, BirthRecord birth)
    {
        (Field Field, Func<PersonRecord, string?> Text)[] fields =
        [
            (Field.Surname, r => r.Surname),
            (Field.GivenNames, r => r.GivenNames),
            (Field.Sex, r => r.Sex.Code()),
            (Field.BirthPlace, r => r.BirthPlace.Label),
            (Field.FatherGivenName, r => r.FatherName),
            (Field.MotherGivenName, r => r.MotherName),
            (Field.MotherSurname, r => r.MotherName),
        ];
        return fields
            .Where(f => Folding.Fold(f.Text(death)) is { Length: > 0 } text && text == Folding.Fold(f.Text(birth)))
            .Select(f => f.Field);
    }

    private Grade GradeOf(Case person, Sighting[] sightings, Field[] agreed)
    {
        if (person.Verdict is not (Verdict.Confirmed or Verdict.Corrected))
        {
            return Grade.D;
        }

        Dossier dossier = person.Dossier;
        bool byBirth =
            dossier.IsDocumented
            && dossier.DocumentedDate.Overlaps(person.BirthDate)
            && !lateRegistration.IsAfterEarlyLife(dossier);
        bool identified =
            agreed.Contains(Field.Surname) && agreed.Contains(Field.GivenNames) && agreed.Any(Family.Contains);
        if (byBirth && identified && sightings.Any(sighting => sighting.Bearing == Bearing.Supports))
        {
            return Grade.A;
        }

        if (byBirth || sightingCheck.StandsIn(dossier, person.BirthDate))
        {
            return Grade.B;
        }

        return Grade.C;
    }
}
