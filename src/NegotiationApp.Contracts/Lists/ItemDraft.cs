namespace NegotiationApp.Contracts.Lists;

/// <summary>An item as someone entered it, not yet checked.</summary>
internal sealed record ItemDraft(
    string? Name,
    decimal? Value = null,
    string? Category = null,
    int? Quantity = null,
    string? Notes = null,
    Place? Place = null,
    int? PartOf = null)
{
    private const JsonIgnoreCondition IfSet = JsonIgnoreCondition.WhenWritingNull;

    [JsonIgnore(Condition = IfSet)]
    public bool? Money { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public bool? Pension { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Party? Holder { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public bool? Reserve { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Party? AwardedTo { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Party? CreditTo { get; init; }

    /// <summary>With <see cref="PartOf"/>: its value is owed, whichever sign it is given.</summary>
    [JsonIgnore(Condition = IfSet)]
    public bool? Loan { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public string? ValueSource { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public DateOnly? ValuedOn { get; init; }

    private bool IsMarkedLoan => Loan is true && PartOf is not null;

    private decimal? SignedValue => IsMarkedLoan && Value > 0 ? -Value : Value;

    /// <summary>A program that knows nothing of the mark can still clear a loan's amount, and give it again.</summary>
    public ItemDraft Revising(Item line) =>
        Loan is null && line.IsLoan && (Value is null or 0 || line.Value is null) && PartOf is not null
            ? this with { Loan = true }
            : this;

    public Item ToItem(int id, string name) => new(id, name, SignedValue, TextChecks.OrNull(Category), Quantity ?? 1)
    {
        Notes = TextChecks.OrNull(Notes),
        Place = (PartOf is null ? Place : null) ?? Ledger.Lists.Place.Divide,
        PartOf = PartOf,
        Money = Money is true,
        Pension = Pension is true,
        Holder = Holder,
        Reserve = Reserve,
        AwardedTo = AwardedTo,
        CreditTo = CreditTo,
        IsLoan = IsMarkedLoan,
        ValueSource = TextChecks.OrNull(ValueSource),
        ValuedOn = ValuedOn,
    };
}

internal static class ItemDrafts
{
    public static ItemDraft ToDraft(this Item item) =>
        new(item.Name, item.Value, item.Category, item.Quantity, item.Notes, item.Place, item.PartOf)
        {
            Money = item.Money ? true : null,
            Pension = item.Pension ? true : null,
            Holder = item.Holder,
            Reserve = item.Reserve,
            AwardedTo = item.AwardedTo,
            CreditTo = item.CreditTo,
            ValueSource = item.ValueSource,
            ValuedOn = item.ValuedOn,
            Loan = item.IsLoan && item.Value is not < 0 ? true : null,
        };
}
