using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage;
using Mortality.Linkage.Model;
using Mortality.Validation.Review;
using Mortality.Validation.Rules;

namespace Mortality.Validation;

/// <summary>Lists the documents seen and the fields that agreed, and derives the grade from them.</summary>
internal sealed class Grading(
    SightingCheck sightingCheck,
    LateRegistrationRule lateRegistration,
    Resemblance resemblance
)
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
            Grade = GradeOf(person, agreed),
            HasProof = HasProof(person),
            Documents =
            [
                "death",
                .. KindsOf(dossier.LinkedBirth)
                    .Concat(sightings.Select(sighting => KindOf(sighting.Record)))
                    .Concat(dossier.Certificate is { NotesThisDeath: true } ? ["marginal_note"] : [])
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

    private IEnumerable<Field> FieldsAgreed(Dossier dossier)
    {
        if (dossier is not { Birth: { } birth, Link.Best: { } best })
        {
            return [];
        }

        // A birth that a reviewer found was never scored.
        IEnumerable<Field> fields =
            best.Evidence.Count == 0
                ? resemblance.FieldsAgreed(dossier.Claim, birth)
                : best
                    .Evidence.Where(field =>
                        field.Level != Level.Different && (field.Weight > 0 || field.Level == Level.Same)
                    )
                    .Select(field => field.Field)
                    .Where(field => field is Field.Surname or Field.GivenNames or Field.Sex || Family.Contains(field));
        return dossier.DatesAgree ? fields.Append(Field.BirthDate) : fields;
    }

    private static bool Stands(Case person) => person.Verdict is Verdict.Confirmed or Verdict.Corrected;

    private static bool RestsOnBirth(Case person) =>
        person.Dossier.IsDocumented
        && person.Dossier.DocumentedDate.Overlaps(person.BirthDate)
        && !person.Flags.HasFlag(Flag.WeakMatch);

    private bool HasProof(Case person)
    {
        Dossier dossier = person.Dossier;
        bool restsOnSource = dossier.IsValidatedAtSource && dossier.Claim.ClaimedBirthDate.Overlaps(person.BirthDate);
        return Stands(person)
            && (RestsOnBirth(person) || restsOnSource || sightingCheck.StandsIn(dossier, person.BirthDate));
    }

    private Grade GradeOf(Case person, Field[] agreed)
    {
        if (!Stands(person))
        {
            return Grade.D;
        }

        Dossier dossier = person.Dossier;
        bool byBirth = RestsOnBirth(person) && !lateRegistration.IsAfterEarlyLife(dossier);
        if (byBirth && dossier.Certificate is { NotesThisDeath: true })
        {
            return Grade.A;
        }

        bool identified =
            agreed.Contains(Field.Surname) && agreed.Contains(Field.GivenNames) && agreed.Any(Family.Contains);
        if (
            byBirth
            && identified
            && dossier.Evidence.Count > 0
            && sightingCheck.CountSupporting(dossier, person.BirthDate) > 0
        )
        {
            return Grade.A;
        }

        return byBirth || sightingCheck.StandsIn(dossier, person.BirthDate) ? Grade.B : Grade.C;
    }
}
