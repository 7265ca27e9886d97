using Mortality.Domain.Packing;
using Mortality.Linkage;

namespace Mortality.Pipeline.Cache;

/// <summary>A register's file, mapped into memory in pages that the system can take back.</summary>
internal sealed class OpenRegister : IDisposable
{
    private readonly MappedArrays _mapped;

    public OpenRegister(WorkFolder folder, string name, LinkageOptions options, CancellationToken cancellation)
    {
        if (!folder.Has(name))
        {
            throw new IOException($"{folder.PathOf(name)} is missing.");
        }

        using FileStream saved = folder.Read(name);
        _mapped = new MappedArrays(saved);
        try
        {
            Sources = new RegisterSources(_mapped.Next<Signature>().Span[0], _mapped.Next<ExtractSpan>().ToArray());
            Register = new Register(_mapped, options, cancellation);
        }
        catch
        {
            _mapped.Dispose();
            throw;
        }
    }

    public Register Register { get; }

    public RegisterSources Sources { get; }

    public static void Write(WorkFolder folder, string name, RegisterSources sources, Register register) =>
        folder.Write(name, stream =>
        {
            stream.WriteArray<Signature>([sources.Config]);
            stream.WriteArray<ExtractSpan>(sources.Extracts);
            register.Save(stream);
        });

    public void Dispose() => _mapped.Dispose();
}
