namespace NegotiationApp.Contracts.Views;

/// <summary>A settlement as an earlier release had it when someone signed, from which its words are made.</summary>
internal sealed record EarlierSigning(int Format, Balance Balance, SettledParts Parts)
{
    /// <summary>Up to format 2, a sheet had only the two sides, and a net total whatever was missing.</summary>
    public BalanceSheet? Sheet => Format > 2
        ? BalanceSheet.Of(Balance)
        : BalanceSheet.Of(Balance with { Sold = Bundle.Empty }) is { } sheet
            && (sheet.Lines.Count > 1 || sheet.Sums.Sum() != 0)
            ? sheet with { Outside = [], Missing = Bundle.Empty }
            : null;
}
