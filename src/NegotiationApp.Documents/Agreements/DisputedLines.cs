namespace NegotiationApp.Documents.Agreements;

/// <summary>What the parties still differ on, with both positions.</summary>
internal static class DisputedLines
{
    public static IEnumerable<(string Label, string Text)> InTheTerms(SessionView view, Words words) =>
        Rows(
            view, words, words.Say("Disputed, and not settled here"), dispute => dispute.Item is not null);

    /// <summary>One party can add these alone, so they are no terms, and stand below the signatures.</summary>
    public static IEnumerable<(string Label, string Text)> Refused(SessionView view, Words words) =>
        Rows(view, words, words.Say("Suggested late, refused, and not settled here"), dispute => dispute.Item is null);

    private static IEnumerable<(string, string)> Rows(
        SessionView view, Words words, string label, Func<Dispute, bool> belongs) =>
        view.Disputes.Where(belongs).Select(dispute => (label, words[new Sentences(
        [
            $"{words[Positions.Subject(dispute, view)]}.",
            Positions.Of(dispute.By, dispute, view),
            Positions.Of(dispute.By.Other(), dispute, view),
        ])]));
}
