using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Formats.Values;

namespace Mortality.Formats.Gedcom;

/// <summary>Turns an individual into the records of one kind.</summary>
internal sealed class PersonRows
{
    private readonly Tree _tree;
    private readonly RecordKind _kind;
    private readonly EventValues _values;
    private readonly Relatives _kin;

    public PersonRows(Tree tree, RecordKind kind, DateOrder? statedOrder)
    {
        _tree = tree;
        _kind = kind;
        _values = new EventValues(
            tree,
            statedOrder,
            kind == RecordKind.Deaths ? OpenEnds.Unknown
                : tree.IsVersion7 ? OpenEnds.Inclusive
                : OpenEnds.Exclusive
        );
        _kin = new Relatives(tree, _values);
    }

    public static List<Node> Deaths(Node person) => Events(person, "DEAT", "BURI", "CREM");

    public Row Read(Node person)
    {
        (List<PersonRecord> records, string absent) = _kind switch
        {
            RecordKind.Births => (Birth(person), "no birth or baptism"),
            RecordKind.Deaths => (Death(person), "no death or burial"),
            _ => (Evidence(person), "no dated census or residence, and no marriage with an age"),
        };
        if (records.Count > 0)
        {
            records = Identified(person, records);
        }

        string[] warnings = _values.TakeWarnings();
        return new Row(person.Line, records, null, warnings) { Skipped = records.Count == 0 ? absent : null };
    }

    // "1 DEAT Y" alone says only that someone is no longer living.
    private static List<Node> Events(Node person, params string[] tags) =>
        person
            .All(tags)
            .FindAll(one =>
                one.Children.Exists(child =>
                    child.Tag is "DATE" or "PLAC" or "AGE" && (child.Value.Length > 0 || child.Children.Count > 0)
                )
            );

    private List<PersonRecord> Identified(Node person, List<PersonRecord> records)
    {
        PersonName name = PersonName.Of(person);
        Sex sex = SexOf(person);
        (string? father, string? mother) = _kin.Parents(person);
        if (person.Id is { } id && !_tree.TryName(id, out _))
        {
            _values.Warn("another individual has the same identifier");
        }

        if (person.DoubtfulLine is { } line)
        {
            _values.Warn(
                $"accents may be wrong: line {line} does not fit the file's character set; export the tree as UTF-8"
            );
        }

        return
        [
            .. records.Select(
                (record, index) =>
                    record with
                    {
                        Line = person.Line,
                        Id = record is EvidenceRecord && person.Id is not null ? $"{person.Id}-{index + 1}" : person.Id,
                        Surname = name.Surname,
                        GivenNames = name.GivenNames,
                        Sex = sex,
                        FatherName = father,
                        MotherName = mother,
                    }
            ),
        ];
    }

    private Sex SexOf(Node person)
    {
        Sex[] sexes =
        [
            .. person
                .All("SEX")
                .Where(sex => sex.Value is not ("X" or "N") && !Missing.IsUnknown(sex.Value))
                .Select(sex => SexText.Read(sex.Value))
                .Distinct(),
        ];
        if (sexes is [Sex.Unknown] or { Length: > 1 })
        {
            _values.Warn(
                $"SEX on line {person["SEX"]?.Line} is not a known code for a sex, or another line contradicts it; "
                    + "left unknown"
            );
        }

        return sexes is [var only] ? only : Sex.Unknown;
    }

    private List<PersonRecord> Birth(Node person)
    {
        if (Events(person, "BIRT", "CHR", "BAPM").Count == 0)
        {
            return [];
        }

        (PartialDate birth, PartialDate baptism) = BirthDates(person);
        return
        [
            new BirthRecord
            {
                BirthDate = birth,
                BaptismDate = baptism,
                NotedDeathDate = NotedDeath(person, birth.IsKnown ? birth : baptism),
                BirthPlace = BirthPlace(person),
            },
        ];
    }

    // Of a death and a burial that are out of order, the earlier speaks against a long life.
    private static PartialDate NotedDeath(Node person, PartialDate born)
    {
        PartialDate death = EventValues.Earliest(person.All("DEAT"));
        PartialDate burial = Calendars.ShortlyBefore(EventValues.Earliest(person.All("BURI", "CREM")));
        PartialDate dated = !death.IsKnown || burial.IsBefore(death) ? burial : death;
        if (dated.IsKnown)
        {
            return dated;
        }

        IEnumerable<Node> notes = person.All("DEAT", "BURI", "CREM").SelectMany(one => one.All("AGE", "DATE"));
        return notes.Select(note => DeathByAge(note, born)).FirstOrDefault(date => date.IsKnown);
    }

    private static PartialDate DeathByAge(Node note, PartialDate born)
    {
        // A stated age is rough.
        const int Tolerance = 2;
        bool isAtMost = note.Value.StartsWith('<');
        if (note.Tag != "AGE" || GedcomAge.Read(note.Value.TrimStart('<', ' ')) is not { Years: <= 150 } age)
        {
            return OpenDates.InChildhood(note.Value, born);
        }

        return OpenDates.AtAges(born, isAtMost ? 0 : Math.Max(0, age.Years - Tolerance), age.Years + Tolerance);
    }

    private (PartialDate Birth, PartialDate Baptism) BirthDates(Node person)
    {
        List<Node> baptisms = person.All("CHR", "BAPM");
        PartialDate baptism = _values.Date(baptisms);
        PartialDate birth = _values.Date(person.All("BIRT"), baptism);
        return (!birth.IsKnown && _values.Age(baptisms) is { } age ? age.BirthDates(baptism) : birth, baptism);
    }

    private Place BirthPlace(Node person) => PlaceOf(person.All("BIRT"), person.All("CHR", "BAPM"));

    private Place PlaceOf(List<Node> events, List<Node> rites) =>
        _values.Place(events.Exists(one => one.Text("PLAC") is not null) ? events : rites);

    private List<PersonRecord> Death(Node person)
    {
        if (Deaths(person).Count == 0)
        {
            return [];
        }

        List<Node> deaths = person.All("DEAT");
        List<Node> burials = person.All("BURI", "CREM");
        (PartialDate birth, PartialDate baptism) = BirthDates(person);
        StatedAge? age = _values.Age(deaths.Exists(death => death["AGE"] is not null) ? deaths : burials);
        PartialDate death = _values.Date(deaths);
        return
        [
            new DeathRecord
            {
                BirthDate = birth.IsKnown || age is not null ? birth : ShortlyBefore(baptism, "birth", "baptism"),
                BirthPlace = BirthPlace(person),
                DeathDate = death.IsKnown ? death : ShortlyBefore(_values.Date(burials), "death", "burial"),
                DeathPlace = PlaceOf(deaths, burials),
                BurialDate = EventValues.Earliest(burials),
                BaptismDate = baptism,
                StatedAge = age,
                SpouseName = _kin.LastSpouse(person),
            },
        ];
    }

    private PartialDate ShortlyBefore(PartialDate date, string happening, string rite)
    {
        if (date.IsKnown)
        {
            date = Calendars.ShortlyBefore(date);

            _values.Warn($"the {happening} is dated only by the {rite}; kept as {date}");
        }

        return date;
    }

    // No record gets the tree's birth date, which would then confirm itself.
    private List<PersonRecord> Evidence(Node person)
    {
        List<PersonRecord> records =
        [
            .. person.All("CENS", "RESI").Where(IsDated).Select(one => Sighting(one, [one], null)),
        ];
        foreach ((Node family, string role, string other) in _kin.Unions(person))
        {
            records.AddRange(
                family
                    .All("CENS", "RESI", "MARR")
                    .Where(one => IsDated(one) && (one.Tag != "MARR" || one[role]?["AGE"] is not null))
                    .Select(one => Sighting(one, one.All(role), _kin.Name(family[other])))
            );
        }

        Place born = records.Count > 0 ? BirthPlace(person) : default;
        return records.ConvertAll(record => record with { BirthPlace = born });
    }

    private static bool IsDated(Node happening) => happening["DATE"] is not null;

    private EvidenceRecord Sighting(Node happening, List<Node> ageHolders, string? spouse) =>
        new()
        {
            Kind = happening.Tag switch
            {
                "CENS" => "census",
                "RESI" => "residence",
                _ => "marriage",
            },
            Date = _values.Date([happening]),
            Age = _values.Age(ageHolders)?.Years,
            Place = _values.Place([happening]),
            SpouseName = spouse,
        };
}
