namespace NegotiationApp.Contracts.CarryingOut;

[JsonConverter(typeof(CamelCase<DocumentKind>))]
internal enum DocumentKind
{
    Agreement,

    /// <summary>Proposals that bind nobody until lawyers have acted on them.</summary>
    Memorandum,
}

/// <summary>What happens to things that neither party gets.</summary>
[JsonConverter(typeof(CamelCase<Disposal>))]
internal enum Disposal
{
    Sell,
    GiveAway,
    Leave,
}

/// <summary>What happens to one thing that nobody ticked: one party takes it after all, or else it is disposed of.</summary>
internal sealed record SecondLook(int Item, Party? TakenBy = null, Disposal? Disposal = null);

/// <summary>How and by when a split is carried out. Each is optional, and is printed only where it applies.</summary>
internal sealed record AgreementTerms
{
    public DocumentKind? Document { get; init; }

    /// <summary>In party order.</summary>
    public ValueList<string>? FullNames { get; init; }

    public DateOnly? HandOverBy { get; init; }

    /// <summary>That each has listed all that they know of.</summary>
    public bool? AllListed { get; init; }

    /// <summary>Whether anything found later is shared by the claims, or stays with whoever has it.</summary>
    public bool? ShareLaterFinds { get; init; }

    public DateOnly? PayBy { get; init; }

    public Instalments? Instalments { get; init; }

    /// <summary>Whether the payment comes out of the payer's part of what is sold, in place of having a date.</summary>
    public bool? PayFromSale { get; init; }

    /// <summary>A part of the payment that is due sooner. <see cref="PayBy"/> is then for the rest.</summary>
    public FirstSum? FirstSum { get; init; }

    /// <summary>By when the ownership of a home or a business is transferred.</summary>
    public DateOnly? TitleBy { get; init; }

    /// <summary>By when each has paid their part of the shared debts.</summary>
    public DateOnly? DebtsBy { get; init; }

    /// <summary>Within how many days of a sale its proceeds are paid out.</summary>
    public int? PayOutDays { get; init; }

    /// <summary>For moving money between accounts, and for asking for a pension to be divided.</summary>
    public DateOnly? TransferBy { get; init; }

    /// <summary>By when whoever keeps a thing has the other party released from its loans.</summary>
    public DateOnly? RefinanceBy { get; init; }

    public bool? SellIfNotReleased { get; init; }

    /// <summary>
    /// Whether both pay those loans until then, by the claims. Otherwise whoever keeps the thing does.
    /// </summary>
    public bool? BothPayMeanwhile { get; init; }

    /// <summary>By when what is to be sold is offered for sale.</summary>
    public DateOnly? OfferBy { get; init; }

    /// <summary>Who lives in it, or uses it, until it is sold. Null for neither in particular.</summary>
    public Party? UsedUntilSaleBy { get; init; }

    /// <summary>Who pays its loans and running costs until then. Null for both, by the claims.</summary>
    public Party? PaidUntilSaleBy { get; init; }

    public Disposal? Unwanted { get; init; }

    /// <summary>Who sees to that. Null for both.</summary>
    public Party? UnwantedSeenToBy { get; init; }

    /// <summary>The things for which <see cref="Unwanted"/> does not hold.</summary>
    public ValueList<SecondLook>? SecondLooks { get; init; }

    /// <summary>For what both wanted, and took out of the pile. Without this term it stays unsettled.</summary>
    public Disposal? SetAside { get; init; }

    /// <summary>Who sees to that. Null for both.</summary>
    public Party? SetAsideSeenToBy { get; init; }

    /// <summary>In the parties' own words.</summary>
    public ValueList<string>? Clauses { get; init; }

    /// <summary>Empty unless these terms spread the payment.</summary>
    public IReadOnlyList<Instalment> ScheduleOf(Payment? payment, Currency currency) =>
        (PayBy, Instalments, payment) is ({ } first, var plan, { } due) && (plan is not null || FirstSum is not null)
            ? Schedule.Fitted(due.Amount, first, plan ?? new(1), currency, FirstSum)
            : [];

    /// <summary>Without all that says when and how the payment is made.</summary>
    public AgreementTerms WithoutPaying() =>
        this with { PayBy = null, Instalments = null, PayFromSale = null, FirstSum = null };
}
