using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Items;

namespace NegotiationApp.Web.Lists;

/// <summary>A list as last read, and the person's corrections to the reading.</summary>
internal sealed class ImportDraft(ImportedList list)
{
    public ImportedList List => list;

    public ImportOptions Options { get; set; } = new();
}
