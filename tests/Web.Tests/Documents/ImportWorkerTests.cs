using NegotiationApp.Importer.Workers;
using static Web.Tests.Documents.Pdfs;

namespace Web.Tests.Documents;

public class ImportWorkerTests
{
    private static readonly byte[] Ordinary = Pdf(At(50, 700, "Harp - $2,600") + At(50, 680, "Van - $7,400"));
    private static readonly byte[] Circular = Pdf("/X Do", "", Form("/X Do", draws: 7), Form("/X Do", draws: 6));

    private static readonly byte[] Endless = Pdf(
        "/X Do", "", [.. Enumerable.Range(7, 12).Select(next => Form(string.Concat(Enumerable.Repeat("/X Do ", 10)), next)), Form("", 6)]);

    [Fact]
    public async Task A_file_that_crashes_its_reader_is_refused_and_the_next_is_read()
    {
        await using var server = new TestServer();
        using var http = new HttpClient { BaseAddress = server.Address };
        async Task<JsonNode> SendAsync(byte[] file) =>
            JsonNode.Parse(await (await http.PostAsync("api/v1/imports", new ByteArrayContent(file))).Content.ReadAsStringAsync());

        Assert.Equal("fileTooHard", (string)(await SendAsync(Circular))["code"]);
        Assert.Equal(10_000, (decimal)(await SendAsync(Ordinary))["assets"]);
        Assert.Contains("is a scan", (string)(await SendAsync(Pdf("0 0 9 9 re f")))["detail"]);
    }

    [Fact]
    public async Task Work_without_end_is_stopped()
    {
        using var pool = new WorkerPool(TestServer.Patient with { Time = TimeSpan.FromSeconds(1) });
        Assert.Equal(RefusalCode.FileTooHard, (await pool.ReadAsync(Endless, null, Words.English, default)).Refusal.Code);
    }

    [Fact]
    public async Task A_file_that_needs_more_memory_than_a_worker_has_is_refused()
    {
        var crowded = Pdf("/X Do", "", Form(string.Concat(Enumerable.Repeat("/X Do ", 300)), 7), Form(At(50, 700, new string('x', 1000)), 6));
        using var pool = new WorkerPool(TestServer.Patient with { Memory = 48 << 20 });
        using var roomy = new WorkerPool(TestServer.Patient);

        Assert.NotEqual(RefusalCode.FileTooHard, (await roomy.ReadAsync(crowded, null, Words.English, default)).Refusal?.Code);
        Assert.Equal(RefusalCode.FileTooHard, (await pool.ReadAsync(crowded, null, Words.English, default)).Refusal.Code);
        Assert.Equal(2, (await pool.ReadAsync(Ordinary, null, Words.English, default)).Value.Items.Count);
    }

    [Fact]
    public async Task A_full_queue_refuses_and_a_sender_who_leaves_frees_their_worker()
    {
        using var pool = new WorkerPool(TestServer.Patient with { Workers = 1, Waiting = 1 });
        using var leaving = new CancellationTokenSource();
        var (stuck, waiting) = (pool.ReadAsync(Endless, null, Words.English, leaving.Token), pool.ReadAsync(Ordinary, null, Words.English, default));

        Assert.Equal(RefusalCode.Busy, (await pool.ReadAsync(Ordinary, null, Words.English, default)).Refusal.Code);
        await leaving.CancelAsync();
        Assert.Equal((true, 2), ((await stuck).Refused, (await waiting).Value.Items.Count));
    }
}
