namespace NegotiationApp.Contracts.Views;

/// <summary>The side that the proposer would keep. The responder is offered the rest.</summary>
internal sealed record Proposal(Party Proposer, Bundle Bundle);

/// <summary>
/// Something that one party suggests and the other takes or declines. <paramref name="Id"/> is the version at which it
/// was made.
/// </summary>
internal sealed record Suggestion(int Id, Party By)
{
    public ByParty<Bundle>? Bundles { get; init; }

    public Payment? Payment { get; init; }

    /// <summary>Other amounts for the accounts. <see cref="Payment"/> is then what is paid beside them.</summary>
    public MoneyShares? Money { get; init; }

    /// <summary>A line as it would be after a correction, in place of a change to the split.</summary>
    public Item? Edit { get; init; }

    /// <summary>An item remembered late, in place of a change to the split.</summary>
    public ItemDraft? Item { get; init; }

    /// <summary>Terms, in place of a change to the split.</summary>
    public AgreementTerms? Terms { get; init; }

    /// <summary>
    /// A request for the other party's consent, such as to one more correction, in place of a change to the split.
    /// </summary>
    public Permission? Asks { get; init; }

    /// <summary>An option to take, in place of a change to the split.</summary>
    public Option? Option { get; init; }

    /// <summary>How many kinds of thing it suggests. It must be one.</summary>
    public int Subjects() =>
        new object?[] { Bundles ?? Payment ?? (object?)Money, Edit, Item, Terms, Asks, Option }
            .Count(subject => subject is not null);
}

/// <summary>
/// A search for a better split. <paramref name="Moved"/> is the trade now put to both: the items that would change
/// sides.
/// </summary>
internal sealed record Trading(int Offered = 0, Bundle? Moved = null);

/// <summary>The ways out on offer, and the one that fits best.</summary>
internal sealed record WayOutOffer(IReadOnlyList<WayOut> Options, WayOut Recommended);

/// <summary>What one party needs the other's agreement for.</summary>
[JsonConverter(typeof(CamelCase<Permission>))]
internal enum Permission
{
    /// <summary>One correction more than each has by right.</summary>
    Correction,

    /// <summary>Undoing what is settled or, after a partial agreement, going on with the rest.</summary>
    Undo,

    /// <summary>Signing the parts that are settled, and leaving the rest.</summary>
    Partial,
}
