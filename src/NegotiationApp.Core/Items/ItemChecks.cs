namespace NegotiationApp.Core.Items;

/// <summary>Turns what people entered into items, or says what is wrong with it.</summary>
internal static class ItemChecks
{
    /// <summary>New items for a list, numbered on from its last.</summary>
    public static Result<ImmutableArray<Item>> Admit(IReadOnlyList<ItemDraft?> drafts, ItemList list)
    {
        if (list.Count + drafts.Count > Limits.Items || list.NextId + drafts.Count > Limits.ItemId)
        {
            return Refusal.Invalid(RefusalCode.TooManyItems, list.Count + drafts.Count, Limits.Items);
        }

        var names = new DistinctNames(list.Select(item => item.Name));
        var rooms = new Rooms(list);
        var items = ImmutableArray.CreateBuilder<Item>(drafts.Count);
        foreach (var draft in drafts)
        {
            if (Check(draft, drafts.Count == 1 ? PhraseCode.TheItem : PhraseCode.ItemNumber.With(items.Count + 1))
                is { } refusal)
            {
                return refusal;
            }

            items.Add(rooms.Into(Make(list.NextId + items.Count, draft!, names)));
        }

        var added = items.MoveToImmutable();
        return CheckLots(list.Add(added)) ?? (Result<ImmutableArray<Item>>)added;
    }

    public static Result<Item> Revise(Item item, ItemDraft? draft, ItemList list)
    {
        if (Check(draft, PhraseCode.TheItem) is { } refusal)
        {
            return refusal;
        }

        var others = new DistinctNames(list.Where(other => other.Id != item.Id).Select(other => other.Name));
        var rooms = new Rooms(list.Where(other => other.Id != item.Id));
        var revised = rooms.Into(Make(item.Id, draft!, others)).WithTheDealOf(item) with { Photo = item.Photo };
        revised = revised with { PieceOf = (revised.Name, revised.Value) == (item.Name, item.Value) ? item.PieceOf : null };
        return CheckLots(list.Change(revised)) ?? (Result<Item>)revised;
    }

    public static Refusal? CheckLots(ItemList list)
    {
        var heads = list.Where(item => item.PartOf is null).Select(item => item.Id).ToHashSet();
        if (list.FirstOrDefault(item => item.PartOf is { } head && !heads.Contains(head)) is { } stray)
        {
            return Refusal.Invalid(RefusalCode.StrayPart, stray.Name);
        }

        if (list.FirstOrDefault(
            item => item.Money && (item.PartOf is not null || list.Lot(item.Id).Count() > 1)) is { } tied)
        {
            return Refusal.Invalid(RefusalCode.MoneyStandsAlone, tied.Name);
        }

        if (list.Select(item => ItemKinds.Check(item, list)).FirstOrDefault(refusal => refusal is not null) is { } odd)
        {
            return odd;
        }

        var debts = list.ToDivide.Where(id => list[id].Value < 0 && list.ValueOf(id) < 0);
        return debts.Select(id => Refusal.Invalid(RefusalCode.NegativeValue, new Names([id], list))).FirstOrDefault();
    }

    private static Item Make(int id, ItemDraft draft, DistinctNames names) =>
        draft.ToItem(id, names.Take(draft.Name!.Trim()));

    private static Refusal? Check(ItemDraft? draft, object which) =>
        TextChecks.Required(draft?.Name, PhraseCode.NameOf.With(which), Limits.ItemName)
        ?? TextChecks.Optional(draft!.Category, PhraseCode.CategoryOf.With(which), Limits.Category)
        ?? TextChecks.Optional(draft.Notes, PhraseCode.NoteOn.With(which), Limits.Note, manyLines: true)
        ?? TextChecks.Optional(draft.ValueSource, PhraseCode.ValueSourceOf.With(which), Limits.Title)
        ?? draft switch
        {
            { Value: > Limits.Amount or < -Limits.Amount } => Refusal.Invalid(RefusalCode.ValueTooLarge, draft.Name),
            { Loan: true, PartOf: null, Value: not < 0 } => Refusal.Invalid(RefusalCode.LoanNeedsThing, draft.Name),
            { Quantity: < 1 or > Limits.Quantity } =>
                Refusal.Invalid(RefusalCode.BadQuantity, draft.Name, Limits.Quantity),
            _ => null,
        };

    /// <summary>For items that come from a record, and not through <see cref="Admit"/>.</summary>
    public static Refusal? CheckAdded(ItemList list, IReadOnlyList<Item> added)
    {
        var areNew = added.Select(item => item.Id).SequenceEqual(Enumerable.Range(list.NextId, added.Count));
        return areNew && added.Count > 0 && list.NextId + added.Count <= Limits.ItemId
            ? CheckLots(list.Add(added))
            : Refusal.Invalid(RefusalCode.AgainstTheRules);
    }

    /// <summary>Money is shared out exactly, so each amount must be one that can be paid.</summary>
    public static Refusal? CheckAmounts(IEnumerable<Item> items, string currency) => items
        .Where(item => item.Money || item.CreditTo is not null)
        .Select(item => item is { Value: { } amount, Quantity: 1 }
            ? new Currency(currency).Check(Math.Abs(amount), PhraseCode.AmountOf.With(item.Name))
            : Refusal.Invalid(RefusalCode.MoneyNeedsValue, item.Name))
        .FirstOrDefault(refusal => refusal is not null);

    /// <summary>A thing cannot be weighed or priced until it is known what is owed on it.</summary>
    public static Refusal? CheckLoans(IEnumerable<Line> lines) =>
        lines.OfType<Loan>().FirstOrDefault(loan => loan.Owed is null) is { } unknown
            ? Refusal.Conflict(RefusalCode.LoanNeedsAmount, unknown.Item.Name)
            : null;
}
