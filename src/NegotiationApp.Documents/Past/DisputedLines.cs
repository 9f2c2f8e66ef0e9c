namespace NegotiationApp.Documents.Past;

/// <summary>What the parties still differ on, with both positions.</summary>
internal static class DisputedLines
{
    public static IEnumerable<(string Label, string Text)> InTheTerms(SessionView view, Words words) =>
        Rows(
            view, words, words.Say("Disputed, and not settled here"), dispute => dispute.AfterSigning != view.Revision);

    /// <summary>These stand below the signatures, since what someone has signed never changes.</summary>
    public static IEnumerable<(string Label, string Text)> RaisedAfterSigning(SessionView view, Words words) =>
        Rows(
            view,
            words,
            words.Say("Disputed after the first signature"),
            dispute => dispute.AfterSigning == view.Revision);

    private static IEnumerable<(string, string)> Rows(
        SessionView view, Words words, string label, Func<Dispute, bool> belongs) =>
        view.Disputes.Where(belongs).Select(dispute => (label, words[new Sentences(
        [
            $"{words[Positions.Subject(dispute, view)]}.",
            Positions.Of(dispute.By, dispute, view),
            Positions.Of(dispute.By.Other(), dispute, view),
        ])]));
}
