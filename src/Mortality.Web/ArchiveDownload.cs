using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Mortality.Pipeline.Releases;

namespace Mortality.Web;

/// <summary>Sends a release's archive while it is being packed.</summary>
internal sealed class ArchiveDownload(ReleaseArchive archive) : IResult
{
    public const string Route = "/releases/{release}/archive.zip";
    public const string ContentType = "application/zip";

    public async Task ExecuteAsync(HttpContext context)
    {
        ContentDispositionHeaderValue attachment = new("attachment");
        attachment.SetHttpFileName(archive.FileName);
        context.Response.ContentType = ContentType;
        context.Response.Headers.ContentDisposition = attachment.ToString();
        await context.Response.StartAsync(context.RequestAborted);

        // A zip is written synchronously, which the response's own stream refuses.
        await using Stream body = context.Response.BodyWriter.AsStream(leaveOpen: true);
        archive.WriteTo(body, context.RequestAborted);
    }
}
