namespace Mortality.Service.Monitoring;

internal static class Outbound
{
    /// <summary>
    /// Talks to that address alone: a redirect could lead anywhere, and a proxy's loopback is not ours.
    /// </summary>
    public static HttpClient ClientFor(Uri address, TimeSpan timeout) =>
        new(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                UseProxy = !address.IsLoopback,
            }
        )
        {
            Timeout = timeout,
        };
}
