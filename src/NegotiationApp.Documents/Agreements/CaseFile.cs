using System.Text;
using NegotiationApp.Documents.Agreements.Pdf;
using NegotiationApp.Documents.Agreements.Word;

namespace NegotiationApp.Documents.Agreements;

/// <summary>The written part of a case file. It is built from the public part of a view alone.</summary>
internal static class CaseFile
{
    public static List<(string Name, byte[] Bytes)> Documents(SessionView view, AgreementText? agreement, Words words)
    {
        List<(string, byte[])> files = [("list.csv", List(view, words)), ("timeline.txt", Timeline(view, words))];
        if (agreement is not null)
        {
            files.Add(("agreement.pdf", AgreementPdf.Write(agreement)));
            files.Add(("agreement.docx", AgreementDocx.Write(agreement)));
            files.Add(("agreement.xlsx", AgreementSheets.Xlsx(agreement)));
        }

        return files;
    }

    /// <summary>By number, so that nothing typed becomes a path.</summary>
    public static string PhotoName(Item item) => $"photos/{item.Id}.jpg";

    private static byte[] List(SessionView view, Words words)
    {
        object?[] header =
        [
            "#", words[Role.Name], words[Role.Quantity], words[Role.Value], words[Role.Category],
            words.Say("Where it goes"), words[Role.Notes], words.Say("Photo"),
        ];
        return AgreementSheets.Csv(view.Items.Select(item => Row(item, view, words)).Prepend(header));
    }

    private static object?[] Row(Item item, SessionView view, Words words) =>
    [
        item.Id, item.Name, item.Quantity, item.Value, item.Category,
        words[Places.Of(item, view)], item.Notes, item.Photo is null ? null : PhotoName(item),
    ];

    private static byte[] Timeline(SessionView view, Words words) => Encoding.UTF8.GetBytes(
        string.Concat(
            view.History.Timeline.Select(happening => $"{Method.Time(happening.At, words)}\t{words[happening.What]}\n")));
}
