namespace NegotiationApp.Web.Lists;

/// <summary>An item's fields while someone types in them.</summary>
internal sealed class ItemForm(ItemDraft start)
{
    public string? Name { get; set; } = start.Name;

    public decimal? Value { get; set; } = start.Value;

    public bool ValueIsUnclear { get; set; }

    public int? Quantity { get; set; } = start.Quantity;

    public string? Category { get; set; } = start.Category;

    public string? Notes { get; set; } = start.Notes;

    public Place Place { get; set; } = start.Place ?? Place.Divide;

    public int? PartOf { get; set; } = start.PartOf;

    public bool Money { get; set; } = start.Money is true;

    /// <summary>Why it cannot be sent as it is.</summary>
    public Refusal? Obstacle => ValueIsUnclear ? Refusal.Invalid(Why.AmountUnclear, Name) : null;

    public ItemDraft ToDraft() =>
        new(Name, Value, Category, Quantity, Notes, Place, PartOf) { Money = Money && PartOf is null ? true : null };
}
