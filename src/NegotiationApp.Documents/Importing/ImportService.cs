using NegotiationApp.Contracts.Services;

namespace NegotiationApp.Documents.Importing;

/// <summary>Reads a list for a page or the API, within the caller's allowance.</summary>
internal sealed class ImportService(IHouseRules house, Caller caller)
{
    /// <summary>A null file is one that was too large to take.</summary>
    public Result<ImportedList> Read(byte[]? file, ImportOptions? options) =>
        house.AdmitFile(caller) ?? (file is null ? ListImporter.TooManyBytes : ListImporter.Read(file, options));
}
