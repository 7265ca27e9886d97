using Microsoft.Extensions.Logging;
using Mortality.Pipeline.Settings;
using Mortality.Service.Monitoring;
using Mortality.Storage;

namespace Mortality.Cli.Tests;

public sealed class WebhookTests : ILogger<Webhook>
{
    private readonly List<string> _messages = [];

    [Theory]
    [InlineData(new[] { 503 }, 2, null)]
    [InlineData(new[] { 429, 500 }, 2, "it answered 500")]
    [InlineData(new[] { 404 }, 1, "it answered 404")]
    [InlineData(new[] { 307 }, 1, "it answered 307")]
    public async Task It_tries_again_only_after_a_passing_fault_and_follows_no_redirect(
        int[] answers,
        int posts,
        string complaint
    )
    {
        await using Receiver receiver = await Receiver.StartAsync(answers);

        await PostAsync(
            receiver,
            new MonitoringSettings { WebhookRetries = 1, WebhookTimeout = TimeSpan.FromMinutes(1) }
        );

        Assert.Equal(Enumerable.Repeat("/secret", posts), receiver.Posts.Select(post => post.Path));
        Assert.Equal(complaint is null ? [] : [$"The webhook was not told of this run: {complaint}"], _messages);
    }

    [Fact]
    public async Task A_server_that_never_answers_costs_a_warning()
    {
        await using Receiver receiver = await Receiver.StartAsync(Receiver.Silence, Receiver.Silence);

        await PostAsync(
            receiver,
            new MonitoringSettings { WebhookRetries = 1, WebhookTimeout = TimeSpan.FromMilliseconds(200) }
        );

        Assert.Equal(["The webhook was not told of this run: it did not answer in time"], _messages);
    }

    [Fact]
    public void A_wrong_address_is_refused_without_being_quoted()
    {
        MonitoringSettings settings = new() { WebhookUrl = "hooks/secret" };

        Assert.Contains("Monitoring:WebhookUrl", settings.Problem);
        Assert.DoesNotContain(
            "secret",
            settings.Problem + settings + System.Text.Json.JsonSerializer.Serialize(settings)
        );
    }

    IDisposable ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception exception,
        Func<TState, Exception, string> formatter
    ) => _messages.Add(formatter(state, exception) + exception);

    private Task PostAsync(Receiver receiver, MonitoringSettings settings) =>
        new Webhook(new Uri($"{receiver.Url}/secret"), settings, this).RunEndedAsync(
            new RunReport(RunOutcome.Failed, DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch),
            TestContext.Current.CancellationToken
        );
}
