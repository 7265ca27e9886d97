using Mortality.Domain.Packing;
using Mortality.Pipeline.Releases;
using Mortality.Validation;

namespace Mortality.Pipeline.Analysis;

/// <summary>A judged case as it is cached: its rows for the release, in UTF-8, then its outline.</summary>
internal readonly ref struct Judgement
{
    private const int NoBirth = -1;

    private readonly ReadOnlySpan<byte> _outline;

    public Judgement(ReadOnlySpan<byte> packed)
    {
        Unpacker bytes = new(packed);
        Head = bytes.TakeUtf8();
        Tail = bytes.TakeUtf8();
        Link = bytes.TakeUtf8();
        Review = bytes.TakeUtf8();
        Regions = bytes.TakeUtf8();
        Birth = bytes.Take<int>() is not NoBirth and int extract ? (extract, bytes.Take<int>()) : null;
        _outline = bytes.Rest;
    }

    public ReadOnlySpan<byte> Head { get; }

    public ReadOnlySpan<byte> Tail { get; }

    /// <summary>Empty for a case that has no name to link by.</summary>
    public ReadOnlySpan<byte> Link { get; }

    /// <summary>Empty unless it waits for a reviewer.</summary>
    public ReadOnlySpan<byte> Review { get; }

    public ReadOnlySpan<byte> Regions { get; }

    /// <summary>The birth that is linked or proposed.</summary>
    public (int ExtractId, int Line)? Birth { get; }

    public static byte[] Pack(Packer packer, Case person, CaseOutline outline, Columns<Case> review)
    {
        Dossier dossier = person.Dossier;
        packer
            .Clear()
            .PutText(CaseColumns.Head.Line(person))
            .PutText(CaseColumns.Tail.Line(person))
            .PutText(
                dossier.Claim.HasName
                    ? LinkTable.Columns.Line((string.Join('|', dossier.Death.SourceIds), dossier.Link))
                    : null
            )
            .PutText(outline.IsWaiting ? review.Line(person) : null)
            .PutText(CohortExports.Regions(dossier.Claim));
        outline.Pack(dossier.Birth is { } birth ? packer.Put(birth.ExtractId).Put(birth.Line) : packer.Put(NoBirth));
        return packer.Written.ToArray();
    }

    public CaseOutline Outline(ulong id)
    {
        Unpacker bytes = new(_outline);
        return new CaseOutline(id, ref bytes);
    }
}
