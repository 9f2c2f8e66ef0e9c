using NegotiationApp.Importer.Language;

namespace NegotiationApp.Web.Lists;

internal enum LineKind
{
    Thing,
    Account,
    Pension,
    Debt,
    Credit,
}

/// <summary>An item's fields while someone types in them. A debt is typed without its minus sign.</summary>
internal sealed class ItemForm(ItemDraft start, int? id = null)
{
    private LineKind kind = KindOf(start);

    /// <summary>Null for a line that is not on the list yet.</summary>
    public int? Id => id;

    public string? Name { get; set; } = start.Name;

    public decimal? Value { get; set; } = start.Value < 0 ? -start.Value : start.Value;

    public bool ValueIsUnclear { get; set; }

    public int? Quantity { get; set; } = start.Quantity;

    public string? Category { get; set; } = start.Category;

    public string? Notes { get; set; } = start.Notes;

    public string? ValueSource { get; set; } = start.ValueSource;

    public DateOnly? ValuedOn { get; set; } = start.ValuedOn;

    public Fate Fate { get; set; } = Fate.Of(start);

    public int? PartOf { get; set; } = start.PartOf;

    public bool? Reserve { get; set; } = start.Reserve;

    public Party? Holder { get; set; } = start.Holder;

    public Party CreditTo { get; set; } = start.CreditTo ?? Party.First;

    public LineKind Kind
    {
        get => kind;
        set
        {
            kind = value;
            Fate = Fates.Contains(Fate) ? Fate : Fate.All[0];
        }
    }

    public bool CanGoWithAnother => Kind is LineKind.Thing or LineKind.Debt;

    public bool StandsAlone => !CanGoWithAnother || PartOf is null;

    public IEnumerable<Fate> Fates => Kind == LineKind.Thing
        ? Fate.All.Where(fate => fate.Place != Place.InTurns || Quantity > 1 || fate == Fate)
        : Fate.All.Where(fate => (fate == Fate.Of(start) && Kind == KindOf(start))
            || fate is { Keeper: null, Place: Place.Divide or Place.BelongsToFirst or Place.BelongsToSecond or Place.Apart });

    public bool IsMoney => Kind is LineKind.Account or LineKind.Pension
        || (Kind == LineKind.Debt && StandsAlone && (Fate.IsDivided || start.Money is true));

    /// <summary>Why it cannot be sent as it is.</summary>
    public Refusal? Obstacle => ValueIsUnclear ? Refusal.Invalid(RefusalCode.AmountUnclear, Name) : null;

    public ItemDraft ToDraft()
    {
        var value = Kind == LineKind.Debt && Value > 0 ? -Value : Value;
        var draft = new ItemDraft(Name, value, Category, Quantity, Notes, Place.Divide, StandsAlone ? null : PartOf)
        {
            Money = IsMoney ? true : null,
            Pension = Kind == LineKind.Pension ? true : null,
            Holder = IsMoney ? Holder : null,
            Reserve = Kind == LineKind.Thing && StandsAlone ? Reserve : null,
            CreditTo = Kind == LineKind.Credit ? CreditTo : null,
            ValueSource = ValueSource,
            ValuedOn = ValuedOn,
            Loan = StandsAlone ? null : Kind == LineKind.Debt,
        };
        return StandsAlone && Kind != LineKind.Credit ? Fate.Onto(draft) : draft;
    }

    /// <summary>For a list that has been confirmed.</summary>
    public Move AsSuggestion() =>
        new() { Kind = Id is null ? MoveKind.SuggestItem : MoveKind.SuggestEdit, Item = Id, Draft = ToDraft() };

    // The form has one kind for a debt and a loan, and then asks what it is owed on. With no amount, only its name
    // says that a line is a debt, and what is then typed into it must not become an asset.
    private static LineKind KindOf(ItemDraft draft) => Line.Of(draft.ToItem(0, "")).Match(
        thing: _ => draft.Value is null && MoneyWords.LooksLikeDebt(draft.Name ?? "") ? LineKind.Debt : LineKind.Thing,
        loan: _ => LineKind.Debt,
        account: _ => LineKind.Account,
        pension: _ => LineKind.Pension,
        debt: _ => LineKind.Debt,
        credit: _ => LineKind.Credit);
}
