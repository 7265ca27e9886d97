using Microsoft.Extensions.Configuration;
using Mortality.Pipeline;
using Mortality.Web.Security;

namespace Mortality.Cli.Tests;

public sealed class GuardTests
{
    [Theory]
    [InlineData("Urls=", false)]
    [InlineData("Urls=http://localhost:80;http://[::1]:80", false)]
    [InlineData("Access:Proxies=127.0.0.1", true)]
    [InlineData("Urls=http://*:80 Access:Proxies:0=192.0.2.0/24", true)]
    [InlineData("Urls=https://*:443 Kestrel:Certificates:Default:Path=desk.pfx", true)]
    public void Only_loopback_without_a_proxy_is_private(string settings, bool shared) =>
        Assert.Equal(shared, Read(settings).IsShared);

    [Theory]
    [InlineData("Urls=http://127.0.0.1:80;http://[::]:80", "Other machines can reach")]
    [InlineData("Urls=http://localhost.example:80", "Other machines can reach")]
    [InlineData("Urls=https://*:443", "needs a certificate")]
    [InlineData("Kestrel:Endpoints:Web:Url=http://*:80", "--urls")]
    [InlineData("Access:Proxies=0.0.0.0/0", "proxy's own IP address")]
    [InlineData("Access:Hosts=*", "wildcard")]
    [InlineData("Access:Host=desk.example", "Did you mean Hosts?")]
    public void Unsafe_settings_are_refused_with_advice(string settings, string advice) =>
        Assert.Contains(advice, Assert.Throws<SettingsException>(() => Read(settings)).Message);

    [Fact]
    public void Wrong_passwords_bar_a_name_at_one_address_then_the_address_and_are_forgotten()
    {
        Clock clock = new();
        SignInThrottle throttle = new(clock);
        for (int guess = 0; guess < 5; guess++)
        {
            throttle.Fail("ada", "here");
        }

        Assert.Equal(
            (false, true, true),
            (throttle.Allows("ADA", "here"), throttle.Allows("ada", "there"), throttle.Allows("bruno", "here"))
        );
        for (int guess = 0; guess < 15; guess++)
        {
            throttle.Fail($"name {guess}", "here");
        }

        Assert.False(throttle.Allows("bruno", "here"));
        clock.Now += SignInThrottle.Window;
        Assert.True(throttle.Allows("ada", "here"));
    }

    private static Exposure Read(string settings) =>
        Exposure.From(new ConfigurationBuilder().AddCommandLine(settings.Split(' ')).Build());

    private sealed class Clock : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = DateTimeOffset.UnixEpoch;

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
