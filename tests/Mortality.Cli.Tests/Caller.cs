using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Mortality.Cli.Tests;

internal sealed record Answer(HttpStatusCode Status, string Body, Dictionary<string, string> Headers)
{
    public JsonNode Json => JsonNode.Parse(Body);
}

/// <summary>A browser or a script. It keeps cookies, and follows no redirect.</summary>
internal sealed class Caller(string url) : IDisposable
{
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
    {
        BaseAddress = new Uri(url),
    };

    public static (string, string) Basic(string name, string password) =>
        ("Authorization", $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"{name}:{password}"))}");

    public Task<Answer> GetAsync(string path, params (string, string)[] headers) =>
        SendAsync(HttpMethod.Get, path, null, headers);

    public Task<Answer> PostAsync(string path, string json, params (string, string)[] headers) =>
        SendAsync(HttpMethod.Post, path, new StringContent(json, Encoding.UTF8, "application/json"), headers);

    public Task<Answer> PostFormAsync(string path, params (string Name, string Value)[] fields) =>
        SendAsync(HttpMethod.Post, path, new FormUrlEncodedContent(fields.ToDictionary()), []);

    public async Task<(string, string)> TokenAsync() =>
        (
            "__RequestVerificationToken",
            Regex
                .Match((await GetAsync("/sign-in")).Body, "name=\"__RequestVerificationToken\" value=\"([^\"]+)")
                .Groups[1]
                .Value
        );

    public async Task<Answer> SignInAsync(string name, string password, string path = "/sign-in") =>
        await PostFormAsync(path, await TokenAsync(), ("name", name), ("password", password));

    public void Dispose() => _client.Dispose();

    private async Task<Answer> SendAsync(
        HttpMethod method,
        string path,
        HttpContent? content,
        (string Name, string Value)[] headers
    )
    {
        using HttpRequestMessage request = new(method, path) { Content = content };
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        using HttpResponseMessage response = await _client.SendAsync(request, TestContext.Current.CancellationToken);
        return new Answer(
            response.StatusCode,
            await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken),
            response
                .Headers.Concat(response.Content.Headers)
                .ToDictionary(header => header.Key, header => string.Join(", ", header.Value))
        );
    }
}
