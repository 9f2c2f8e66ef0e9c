using NegotiationApp.Documents.Importing;

namespace NegotiationApp.Web.Lists;

/// <summary>Reads a list for a page or the API, within the caller's allowance.</summary>
internal sealed class ImportService(Throttle throttle, Caller caller)
{
    /// <summary>A null file is one that was too large to take.</summary>
    public Result<ImportedList> Read(byte[]? file, ImportOptions? options) =>
        throttle.Spend(Allowance.Files, caller.Network) ?? (file is null ? ListImporter.TooManyBytes : ListImporter.Read(file, options));
}
