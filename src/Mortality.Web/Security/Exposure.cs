using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;

namespace Mortality.Web.Security;

/// <summary>Where the server listens, under which names, and behind which proxies.</summary>
internal sealed record Exposure(
    IReadOnlyList<BindingAddress> Addresses,
    IReadOnlyList<string> Hosts,
    IReadOnlyList<IPNetwork> Proxies
)
{
    public const string DefaultUrl = "http://127.0.0.1:5110";

    private static readonly string[] Keys = ["Hosts", "Proxies"];

    /// <summary>Whether another machine can reach it, directly or through a proxy.</summary>
    public bool IsShared => Proxies.Count > 0 || !Addresses.All(address => IsLoopback(address.Host));

    public string Urls => string.Join(';', Addresses);

    /// <exception cref="SettingsException">
    /// A setting is wrong, or personal data would cross a network in the clear.
    /// </exception>
    public static Exposure From(IConfiguration configuration)
    {
        if (
            configuration
                .GetSection("Access")
                .GetChildren()
                .FirstOrDefault(child => !Keys.Contains(child.Key, StringComparer.OrdinalIgnoreCase)) is
            { } stray
        )
        {
            throw new SettingsException($"There is no setting {stray.Path}. {Spelling.Advice(stray.Key, Keys)}");
        }

        // Kestrel would listen there in place of the addresses that are checked here.
        if (configuration.GetSection("Kestrel:Endpoints").Exists())
        {
            throw new SettingsException("Kestrel:Endpoints is not supported. Give the addresses with --urls.");
        }

        string[] urls = List(configuration, "Urls");
        Exposure exposure = new(
            [.. urls.DefaultIfEmpty(DefaultUrl).Select(Address)],
            [.. List(configuration, "Access:Hosts").Select(Host)],
            [.. List(configuration, "Access:Proxies").Select(Proxy)]
        );
        if (
            exposure.Proxies.Count == 0
            && exposure.Addresses.FirstOrDefault(address => !IsHttps(address) && !IsLoopback(address.Host)) is { } open
        )
        {
            throw new SettingsException(
                $"Other machines can reach {open}, and the desk shows personal data. "
                    + "It needs accounts (mortality users add), "
                    + "and either an https address with Kestrel:Certificates:Default:Path or an HTTPS "
                    + "proxy named with --proxy."
            );
        }

        if (exposure.Addresses.Any(IsHttps) && !configuration.GetSection("Kestrel:Certificates:Default").Exists())
        {
            throw new SettingsException(
                "An https address needs a certificate. Name its file in Kestrel:Certificates:Default:Path."
            );
        }

        return exposure;
    }

    /// <summary>
    /// An unknown name may be a stranger's, pointed at this machine so that a browser will read the desk for them.
    /// </summary>
    public bool AnswersTo(string host, IPAddress? local) =>
        IsLoopback(host)
        || Hosts.Concat(Addresses.Select(address => address.Host)).Contains(host, StringComparer.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out IPAddress? named) && named.MapToIPv6().Equals(local?.MapToIPv6()));

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address));

    private static bool IsHttps(BindingAddress address) =>
        address.Scheme.Equals("https", StringComparison.OrdinalIgnoreCase);

    // One value with separators, or a JSON array.
    private static string[] List(IConfiguration configuration, string key) =>
        [
            .. configuration
                .GetSection(key)
                .AsEnumerable()
                .SelectMany(pair =>
                    pair.Value?.Split(
                        [';', ','],
                        StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
                    ) ?? []
                ),
        ];

    private static BindingAddress Address(string url)
    {
        try
        {
            if (
                BindingAddress.Parse(url)
                    is {
                        IsUnixPipe: false,
                        IsNamedPipe: false,
                        PathBase: "",
                        Port: >= 0 and <= IPEndPoint.MaxPort
                    } address
                && address.Scheme.ToLowerInvariant() is "http" or "https"
            )
            {
                return address;
            }
        }
        catch (FormatException)
        {
            // Told below, with an example.
        }

        throw new SettingsException($"Cannot listen on {url}. Write an address such as {DefaultUrl}.");
    }

    private static string Host(string name)
    {
        if (Uri.CheckHostName(name) != UriHostNameType.Unknown)
        {
            return name;
        }

        throw new SettingsException(
            $"Access:Hosts holds '{name}'. Write a name such as desk.example.org, with no scheme, port or wildcard."
        );
    }

    private static IPNetwork Proxy(string text)
    {
        if (IPNetwork.TryParse(text, out IPNetwork network) && network.PrefixLength > 0)
        {
            return network;
        }

        if (IPAddress.TryParse(text, out IPAddress? address))
        {
            return new IPNetwork(address, address.GetAddressBytes().Length * 8);
        }

        throw new SettingsException(
            $"Access:Proxies holds '{text}'. Write the proxy's own IP address, or its network such as 192.0.2.0/24."
        );
    }
}
