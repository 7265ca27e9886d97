using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Domain.Review;
using Mortality.Review;

namespace Mortality.Web.Security;

/// <summary>
/// How scans come in and go out. Anyone may have made one, so a browser must never run what it holds.
/// </summary>
internal static class ScanTransfer
{
    private const string Inert = "sandbox; default-src 'none'; frame-ancestors 'none'";

    // Room for a few pages, or for one in base 64.
    private const int LargestScansInOneRequest = 4;

    /// <summary>Lifts the limit on the size of a request, for one endpoint.</summary>
    public static RouteHandlerBuilder TakesScans(this RouteHandlerBuilder endpoint, IEndpointRouteBuilder routes)
    {
        long limit = LargestRequest(routes.ServiceProvider.GetRequiredService<CertificateSettings>());
        return endpoint
            .WithMetadata(new RequestSizeLimitAttribute(limit))
            .WithFormOptions(multipartBodyLengthLimit: limit);
    }

    public static long LargestRequest(CertificateSettings settings) =>
        (long)LargestScansInOneRequest * settings.LargestScanBytes;

    /// <exception cref="DecisionRefusedException">One is too large, or is no scan.</exception>
    public static List<ScanFile> Read(IFormCollection form, CertificateSettings settings)
    {
        List<ScanFile> scans = [];
        foreach (IFormFile file in form.Files.Where(file => file.FileName.Length > 0))
        {
            using Stream content = file.OpenReadStream();
            scans.Add(ScanFile.Read("The scan", content, settings));
        }

        return scans;
    }

    /// <summary>Null unless the case shows that scan. A PDF can hold scripts, so it is only ever a download.</summary>
    public static IResult? Send(ReviewDesk desk, string caseId, string sha256, HttpResponse response)
    {
        CaseFile? file = desk.Case(caseId);
        ScanRef? scan = file
            ?.History.SelectMany(decision => decision.Scans ?? [])
            .FirstOrDefault(shown => shown.Sha256 == sha256);
        if (file is null || scan is null)
        {
            return null;
        }

        response.Headers.ContentSecurityPolicy = Inert;
        string? download = scan.MediaType == ScanFile.Pdf ? ScanFile.NameOf(file.Summary.CaseId, scan) : null;
        return Results.File(desk.Read(scan), scan.MediaType, download);
    }
}
