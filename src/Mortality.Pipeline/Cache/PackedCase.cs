using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Domain.Places;
using Mortality.Pipeline.Publishing;
using Mortality.Validation;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// A validated case as it is cached: its rows for the release, in UTF-8, then its birth and its outline.
/// </summary>
internal readonly ref struct PackedCase
{
    private readonly ReadOnlySpan<byte> _outline;

    public PackedCase(ReadOnlySpan<byte> packed)
    {
        Unpacker bytes = new(packed);
        Head = bytes.TakeUtf8();
        Tail = bytes.TakeUtf8();
        Link = bytes.TakeUtf8();
        Review = bytes.TakeUtf8();
        Regions = bytes.TakeUtf8();
        Birth = bytes.Take<bool>() ? bytes.Take<ExtractLine>() : null;
        _outline = bytes.Rest;
    }

    /// <summary>Its row of cases.csv, up to the two columns that depend on the cohorts.</summary>
    public ReadOnlySpan<byte> Head { get; }

    /// <summary>The rest of that row.</summary>
    public ReadOnlySpan<byte> Tail { get; }

    /// <summary>Empty for a case that has no name to link by.</summary>
    public ReadOnlySpan<byte> Link { get; }

    /// <summary>Empty unless it waits for a reviewer.</summary>
    public ReadOnlySpan<byte> Review { get; }

    public ReadOnlySpan<byte> Regions { get; }

    public ExtractLine? Birth { get; }

    public static void Put(Packer packer, Case person, CaseOutline outline, Columns<Case> review, Territory? territory)
    {
        Dossier dossier = person.Dossier;
        string deathId = string.Join('|', dossier.Death.SourceIds);
        packer.PutText(CaseColumns.Head.Line(person));
        packer.PutText(CaseColumns.Tail.Line(person));
        packer.PutText(dossier.Claim.HasName ? LinkTable.Columns.Line((deathId, dossier.Link)) : null);
        packer.PutText(outline.IsWaiting ? review.Line(person) : null);
        packer.PutText(CohortExports.Regions(dossier.Claim, territory));
        packer.Put(dossier.Birth is not null);
        if (dossier.Birth is { } birth)
        {
            packer.Put(ExtractLine.Of(birth));
        }

        outline.Pack(packer);
    }

    public CaseOutline Outline(CaseKey id)
    {
        Unpacker bytes = new(_outline);
        return new CaseOutline(id, ref bytes);
    }
}
