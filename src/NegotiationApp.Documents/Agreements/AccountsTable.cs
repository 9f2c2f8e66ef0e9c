namespace NegotiationApp.Documents.Agreements;

/// <summary>Several accounts make a table, and not a paragraph.</summary>
internal static class AccountsTable
{
    private const int MostInSentences = 2;

    public static bool IsNeeded(Balance balance) => Accounts(balance).Count() > MostInSentences;

    public static AmountsTable? Of(SessionView view, Words words)
    {
        string Label(Item account) =>
            account.Holder is { } holder ? words[PhraseCode.InTheNameOf.With(account.Name, view.NameOf(holder))] : account.Name;
        var rows = Accounts(view.SoFar!).Select(share => new AmountsRow(Label(view.Items[share.Item]), [.. share.Amounts]));
        return IsNeeded(view.SoFar!) ? new(words.Say("Accounts"), [.. rows], null, []) : null;
    }

    private static IEnumerable<MoneyShare> Accounts(Balance balance) =>
        balance.Money.Where(share => balance.Estate.Items[share.Item] is { Pension: false, Value: > 0 });
}
