using Mortality.Pipeline.Releases;

namespace Mortality.Pipeline.Tests.Releases;

/// <summary>Releases of made-up files, without the cost of a run.</summary>
internal static class MadeUpReleases
{
    public static readonly DateTimeOffset NewYear = new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static string Put(this ReleaseStore releases, int day, params (string Path, string Text)[] files)
    {
        ReleaseDraft draft = releases.StartDraft();
        Array.ForEach(files, file => draft.WriteText(file.Path, file.Text));
        string name = releases.NewName(NewYear.AddDays(day));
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
        releases.Publish(draft, name);
        return Path.Combine(releases.Root, name);
    }
}
