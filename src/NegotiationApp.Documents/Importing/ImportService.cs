using NegotiationApp.Contracts.Services;
using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing;

/// <summary>Reads a list for a page or the API, within the caller's allowance.</summary>
internal sealed class ImportService(IHouseRules house, Caller caller)
{
    /// <summary>A null file is one that was too large to take.</summary>
    public Result<ImportedList> Read(byte[]? file, ImportOptions? options, Words? words = null) =>
        house.AdmitFile(caller) ?? (file is null ? ListImporter.TooManyBytes : ListImporter.Read(file, options, words));
}
