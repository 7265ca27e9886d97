using Mortality.Pipeline.Releases;

namespace Mortality.Pipeline.Tests.Keeping;

/// <summary>Releases of made-up files, without the cost of a run.</summary>
internal static class Shelves
{
    public static readonly DateTimeOffset NewYear = new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static string Put(this ReleaseShelf shelf, int day, params (string Path, string Text)[] files)
    {
        ReleaseDraft draft = shelf.StartDraft();
        Array.ForEach(files, file => draft.WriteText(file.Path, file.Text));
        string name = shelf.NewName(NewYear.AddDays(day));
        draft.WriteJson(
            Manifest.FileName,
            new Manifest
            {
                Release = name,
                PublishedAt = NewYear.AddDays(day),
                Version = "1.0",
                Fingerprint = "",
                Settings = null,
                Populations = [],
                Refused = [],
                Notices = [],
                Outputs = draft.Hashes,
            }
        );
        shelf.Publish(draft, name);
        return Path.Combine(shelf.Root, name);
    }
}
