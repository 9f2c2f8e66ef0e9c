using NegotiationApp.Contracts.Services;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Formats;
using NegotiationApp.Importer.Items;
using NegotiationApp.Importer.Workers;

namespace NegotiationApp.Importer;

/// <summary>Reads a list for a page or the API, within the caller's allowance.</summary>
internal sealed class ImportService(IHouseRules house, Caller caller, WorkerPool workers)
{
    /// <summary>A null file is one that was too large to take.</summary>
    public async Task<Result<ImportedList>> ReadAsync(byte[]? file, ImportOptions? options, Words words, CancellationToken abandoned = default) =>
        house.AdmitFile(caller) ?? file switch
        {
            null or { Length: > ImportLimits.MostBytes } => ImportLimits.TooManyBytes,
            _ when SheetReader.IsPacked(file) => await workers.ReadAsync(file, options, words, abandoned),
            _ => ListImporter.Read(file, options, words),
        };
}
