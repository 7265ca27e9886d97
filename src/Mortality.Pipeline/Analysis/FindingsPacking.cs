using Mortality.Domain.Packing;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Analysis;

/// <summary>A search's findings as bytes: first what the competition needs, then what only a case's link shows.</summary>
internal static class FindingsPacking
{
    public static Packer PutFindings(this Packer packer, Findings findings)
    {
        packer.Put(findings.Absent).PutCount(findings.Leads.Length);
        foreach (Lead lead in findings.Leads)
        {
            packer.Put(lead.Birth).Put(lead.Match);
        }

        foreach (Lead lead in findings.Leads)
        {
            packer.Put(lead.HasYoungerNamesake).PutCount(lead.Evidence.Length);
            foreach (FieldEvidence evidence in lead.Evidence)
            {
                packer.Put((byte)evidence.Field).Put((byte)evidence.Level).Put(evidence.Weight);
            }
        }

        return packer;
    }

    /// <returns>A digest of the rest.</returns>
    public static ulong AddTo(Suits suits, ReadOnlySpan<byte> packed)
    {
        Unpacker bytes = new(packed);
        suits.AddDeath(bytes.Take<double>());
        for (int left = bytes.TakeCount(); left > 0; left--)
        {
            suits.AddLead(bytes.Take<int>(), bytes.Take<double>());
        }

        return Digest.Of(bytes.Rest);
    }

    public static Findings Take(ReadOnlySpan<byte> packed)
    {
        Unpacker bytes = new(packed);
        Findings findings = new(bytes.Take<double>(), new Lead[bytes.TakeCount()]);
        foreach (ref Lead lead in findings.Leads.AsSpan())
        {
            lead = new Lead(bytes.Take<int>(), bytes.Take<double>(), false, []);
        }

        foreach (ref Lead lead in findings.Leads.AsSpan())
        {
            lead = lead with
            {
                HasYoungerNamesake = bytes.Take<bool>(),
                Evidence = new FieldEvidence[bytes.TakeCount()],
            };
            foreach (ref FieldEvidence evidence in lead.Evidence.AsSpan())
            {
                evidence = new FieldEvidence((Field)bytes.Take<byte>(), (Level)bytes.Take<byte>(), bytes.Take<float>());
            }
        }

        return findings;
    }
}
