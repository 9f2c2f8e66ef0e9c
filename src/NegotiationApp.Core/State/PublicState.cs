namespace NegotiationApp.Core.State;

/// <summary>
/// What everyone in a session may know. Rules, public events and the audit are given only this, so they cannot read a
/// secret. Private events change just two things here, which the audit therefore does not see: whether a party is
/// ready, and whose turn it is to pick a bundle.
/// </summary>
internal record PublicState(Guid Id)
{
    public int Version { get; init; }

    /// <summary>When the latest step happened.</summary>
    public DateTimeOffset At { get; init; }

    public Setup Setup { get; init; } =
        new("", new("", ""), Procedure.Guided, new(1, 1), Currency.Default, HasMediator: false);

    public ItemList Items { get; init; } = ItemList.Empty;

    public ItemList FirstListed { get; init; } = ItemList.Empty;

    public ImmutableDictionary<int, ItemEdit> Edits { get; init; } = ImmutableDictionary<int, ItemEdit>.Empty;

    public ImmutableList<WhyItMatters> WhyItMatters { get; init; } = [];

    public ImmutableList<Dispute> Disputes { get; init; } = [];

    /// <summary>The lines that were still disputed when the list was confirmed, as they then stood.</summary>
    public ImmutableList<Item> LeftInDispute { get; init; } = [];

    /// <summary>Set in a case that was started from what another left.</summary>
    public EarlierCase? Follows { get; init; }

    public bool HasFollowUp { get; init; }

    public bool FirstPass { get; init; }

    public Phase Phase { get; init; }

    public ByParty<Seat> Seats { get; init; } = new(new(), new());

    /// <summary>
    /// Goes up each time the mediator's link is replaced, as <see cref="Seat.Link"/> does for a party.
    /// </summary>
    public int MediatorLink { get; init; }

    public ByParty<PublicPartyState> Parties { get; init; } = new(new(), new());

    public Play Play { get; init; } = new(Bundle.Empty, Procedure.Guided);

    public Outcome? Outcome { get; init; }

    public bool HasHadASplit { get; init; }

    public AgreementTerms? AgreedTerms { get; init; }

    public AgreementTerms? DraftTerms { get; init; }

    /// <summary>The terms that were on the table before the latest were suggested.</summary>
    public AgreementTerms? EarlierTerms { get; init; }

    public Premises Premises { get; init; } = Premises.None;

    /// <summary>The version at which the outcome, its terms or, before one, the facts behind the options last changed.</summary>
    public int Revision { get; init; }

    /// <summary>The head of the chain of public events, which starts from the id.</summary>
    public string Head { get; init; } = Id.ToString();

    /// <summary>The head as it was at the last change of outcome.</summary>
    public string? Fingerprint { get; init; }

    /// <summary>The head as it was at the second signature.</summary>
    public string? ClosingHash { get; init; }

    public bool Paused { get; init; }

    public string? Note { get; init; }

    public string? MediatorName { get; init; }

    public DueDate? LastDue { get; init; }

    /// <summary>The version at which the due date was set, by which its reminders know it.</summary>
    public int DueSetAt { get; init; }

    /// <summary>A date counts only until its milestone is reached, and does not come back if that is undone.</summary>
    public DueDate? Due => LastDue?.For == DueDate.NextIn(Phase) ? LastDue : null;

    /// <summary>The version up to which both have opened their answers.</summary>
    public int OpenUpTo { get; init; }

    public DateTimeOffset? DeleteOn { get; init; }

    /// <summary>True in the step that calls off an announced deletion, as any step does.</summary>
    public bool DeletionWasAnnounced { get; init; }

    public ByParty<Corrections> Corrections { get; init; } = new(new(), new());

    public Spending Spending { get; init; } = Spending.None;

    public HandedOut HandedOut { get; init; } = new();

    public SettledParts Parts { get; init; } = SettledParts.None;

    public Deals Deals { get; init; } = Deals.None;

    public OptionsState Options { get; init; } = OptionsState.None;

    /// <summary>The facts after each step that changed them, to tell whether the sums are still those that someone saw.</summary>
    public ImmutableList<(int Version, CaseFacts Facts)> EarlierFacts { get; init; } = [];

    /// <summary>
    /// Set when a settlement is no longer called fair, to what it is called instead, such as "adjusted". It is cleared
    /// only when both confirm their whole sides or agree to undo, so one party cannot remove the other's objection.
    /// </summary>
    public OutcomeKind? UnvouchedAs { get; init; }

    /// <summary>Null unless the session began under an earlier release, and something of that still matters.</summary>
    public IRulebook? Rulebook { get; init; }

    /// <summary>Whether things that no question can settle go to bids before any is asked.</summary>
    public bool BidsComeFirst { get; init; } = true;

    /// <summary>The way out on which both have agreed in this very step.</summary>
    public WayOut? JustAgreed { get; init; }

    /// <summary>The line whose dispute has ended in this very step. A change to it is that of both.</summary>
    public int? JustSettledLine { get; init; }

    public Auction? Auction { get; init; }

    public Trading? Trading { get; init; }

    public Suggestion? Suggestion { get; init; }

    /// <summary>Every photo that an item has had, since all of them are stored.</summary>
    public ImmutableHashSet<string> Photos { get; init; } = [];

    public ImmutableList<Happening> Timeline { get; init; } = [];

    public bool IsOver => Phase.IsOver();

    /// <summary>Guided rounds, in which the parties take turns to propose, and a proposal can fail.</summary>
    public bool IsInRounds => Phase == Phase.Proposals && Play.Procedure == Procedure.Guided;

    public bool IsDeletionAsked => Parties.Any(party => party.AgreesToDelete);

    public bool IsToBeDeleted => Parties.All(party => party.AgreesToDelete);

    public bool IsDragging => Outcome is null && Play.FruitlessRounds >= Play.DragsAfter;

    /// <summary>All that a question may be about: the pile, and what the generation phase handed out.</summary>
    public Bundle InPlay => Play.Pile | HandedOut.Named.Together();

    /// <summary>The things of the part that is being settled now, or was settled last.</summary>
    public Bundle OnTheTable => Play.Pile | HandedOut.Sides.Together();

    /// <summary>The things of all other parts.</summary>
    public Bundle SettledBefore => Parts.Decided - OnTheTable;

    public Estate Estate => new(Items, Setup.Claims, new Currency(Setup.Currency));

    /// <summary>What the ledger works from.</summary>
    public CaseFacts Facts => new(Estate, Parts, Deals);

    /// <summary>All that the check of the whole split is about.</summary>
    public Bundle UnderWholeCheck => Play.Pile | HandedOut.Checked.Together();

    /// <summary>Whether the pile is out of reach of a correction: left to bids, to chance or to agreement.</summary>
    public bool IsBeyondAnswers => Phase is Phase.Bids or Phase.CoinToss || Play.IsDecided;

    /// <summary>
    /// Bids on single items are offered only in sessions that use short questions, shared money or reserves. A program
    /// written for the first release uses none of those, and would not know the prompt.
    /// </summary>
    public bool OffersItemBids => Setup.AsksShort || Items.Any(item => item.Money || item.Reserve is true);

    /// <summary>
    /// Things that no question can settle: those with a reserve, and those that owe more than they are worth.
    /// </summary>
    public Bundle ToBidOnFirst(Bundle pile) => !BidsComeFirst || !OffersItemBids
        ? Bundle.Empty
        : pile & (Items.Reserved | Items.Underwater);

    /// <summary>Whether the other party has marked or suggested an option, and waits for this one's answer.</summary>
    public bool OwesAnAnswerOnOptions(Party party) =>
        !IsOver && (Options.IsAskedToMark(party) || (Suggestion is { Option: not null } open && open.By != party));

    public PublicPartyState this[Party party] => Parties[party];

    /// <summary>The number of the link that opens a seat now. A null party is the mediator.</summary>
    public int LinkOf(Party? party) => party is { } seat ? Seats[seat].Link : MediatorLink;

    public CaseFacts? FactsAt(int version) => EarlierFacts.FindLast(each => each.Version <= version).Facts;

    public Dispute? DisputeOn(int line) => Disputes.Find(dispute => dispute.Item == line);

    /// <summary>A null party is the mediator.</summary>
    public object NameOf(Party? party) => party is { } known ? Setup.Names[known] : PhraseCode.TheMediator;

    public Names Names(IReadOnlyCollection<int> items) => new(items, Items);

    public Sum Money(decimal amount) => new(amount, new Currency(Setup.Currency));

    public Phrase Tell(Payment payment) => Guarantee.Payment(payment, Setup.Names, new Currency(Setup.Currency));
}
