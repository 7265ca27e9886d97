using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Mortality.Cli.Tests;

/// <summary>
/// A loopback server that keeps what is posted to it. It gives its answers in turn, then 200 for ever.
/// </summary>
internal sealed class Receiver : IAsyncDisposable
{
    public const int Silence = 0;

    private readonly ConcurrentQueue<(string Path, byte[] Body)> _posts = [];
    private readonly ConcurrentQueue<int> _answers;
    private readonly WebApplication _server;

    private Receiver(int[] answers)
    {
        _answers = new(answers);
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _server = builder.Build();
        _server.Run(AnswerAsync);
    }

    public string Url => _server.Urls.Single();

    public (string Path, byte[] Body)[] Posts => [.. _posts];

    public static async Task<Receiver> StartAsync(params int[] answers)
    {
        Receiver receiver = new(answers);
        await receiver._server.StartAsync(TestContext.Current.CancellationToken);
        return receiver;
    }

    public ValueTask DisposeAsync() => _server.DisposeAsync();

    private async Task AnswerAsync(HttpContext context)
    {
        using MemoryStream body = new();
        await context.Request.Body.CopyToAsync(body);
        _posts.Enqueue((context.Request.Path, body.ToArray()));
        int answer = _answers.TryDequeue(out int next) ? next : StatusCodes.Status200OK;
        if (answer == Silence)
        {
            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        }

        context.Response.StatusCode = answer;
        context.Response.Headers.Location = "/elsewhere";
    }
}
