using NegotiationApp.Contracts.Services;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Items;

namespace NegotiationApp.Importer;

/// <summary>Reads a list for a page or the API, within the caller's allowance.</summary>
internal sealed class ImportService(IHouseRules house, Caller caller)
{
    /// <summary>A null file is one that was too large to take.</summary>
    public Result<ImportedList> Read(byte[]? file, ImportOptions? options, Words? words = null) =>
        house.AdmitFile(caller) ?? (file is null ? ImportLimits.TooManyBytes : ListImporter.Read(file, options, words));
}
