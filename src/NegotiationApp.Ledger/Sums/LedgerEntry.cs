namespace NegotiationApp.Ledger.Sums;

/// <summary>Why something is owed.</summary>
[JsonConverter(typeof(CamelCase<EntryReason>))]
internal enum EntryReason
{
    /// <summary>Both agreed on who keeps it, at its listed value.</summary>
    Awarded,

    /// <summary>It went at its reserve, which is its listed value.</summary>
    Reserve,

    /// <summary>Only one could buy it, and took it at its listed value.</summary>
    OnlyBuyer,

    Price,

    /// <summary>One sum for all the things that the bids were on.</summary>
    Bids,

    /// <summary>More is owed on it than it is worth.</summary>
    Shortfall,

    /// <summary>Its loans are not those that were known when it went.</summary>
    LoanChange,

    Credit,

    SidePayment,
}

/// <summary>One reason for which a party owes the other. All that is owed is the sum of these.</summary>
internal sealed record LedgerEntry(Bundle Items, Party From, decimal Amount, EntryReason Reason)
{
    /// <summary>The figure that is shared by the claims to give it. Null for a sum that is owed as it stands.</summary>
    [JsonIgnore]
    public Charge? Charge { get; init; }

    [JsonIgnore]
    public Payment Payment => new(From, Amount);

    public static LedgerEntry Of(Bundle items, Payment payment, EntryReason reason) =>
        new(items, payment.From, payment.Amount, reason);
}

/// <summary>An amount that counts on one party's side, and so has to be shared with the other.</summary>
internal sealed record Charge(int Line, Party On, decimal Amount, EntryReason Reason);
