using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Formats;
using NegotiationApp.Importer.Items;
using NegotiationApp.Importer.Tables;

namespace NegotiationApp.Importer;

/// <summary>
/// Reads a list from a file as people save it, or from text as they type it. No row is dropped or guessed at silently.
/// </summary>
internal static class ListImporter
{
    public static Result<ImportedList> Read(byte[] file, ImportOptions? options = null, Words? words = null)
    {
        options ??= new();
        var notices = new Notices(words ?? Words.English);
        try
        {
            var sheets = SheetReader.Read(file, options, notices);
            var entries = EntryReader.Read(sheets, options, notices);
            return ItemReader.Read(entries, options, notices);
        }
        catch (Unreadable stop)
        {
            return stop.Refusal;
        }
    }
}
