using System.Diagnostics.CodeAnalysis;

namespace NegotiationApp.Contracts.Views;

/// <summary>A session as one viewer may see it. What programs get comes first, and is flat because it was released so.</summary>
internal sealed record SessionView
{
    public required Guid Id { get; init; }

    public required int Version { get; init; }

    public required string Title { get; init; }

    public required Phase Phase { get; init; }

    public required Procedure Procedure { get; init; }

    /// <summary>The procedure on the current pile, which for the original one is simplified or guided.</summary>
    public required Procedure PileProcedure { get; init; }

    public required Questions Questions { get; init; }

    public required ByParty<int> Claims { get; init; }

    public required string Currency { get; init; }

    public required bool HasMediator { get; init; }

    /// <summary>The viewer's party, or null for the mediator.</summary>
    public required Party? You { get; init; }

    /// <summary>For an adviser, who is no party and no mediator: whose link they hold.</summary>
    public Party? AdviserOf { get; init; }

    /// <summary>The name of the mediator's practice.</summary>
    public string? MediatorName { get; init; }

    public DueDate? Due { get; init; }

    public required ByParty<PartyView> Parties { get; init; }

    public required ItemList Items { get; init; }

    public IReadOnlyList<WhyItMatters> WhyItMatters { get; init; } = [];

    /// <summary>Lines on which the parties differ, and late items that were refused.</summary>
    public required IReadOnlyList<Dispute> Disputes { get; init; }

    public required bool FirstPass { get; init; }

    public required Bundle Pile { get; init; }

    /// <summary>Items outside the pile that have gone to each party.</summary>
    public required ByParty<Bundle> Awarded { get; init; }

    public required Bundle SetAside { get; init; }

    /// <summary>Those of the things set aside that nobody bought, and that are to be sold.</summary>
    public required Bundle Sold { get; init; }

    /// <summary>
    /// The thing that, by the listed values, blocks every split, while that is put to both at the start.
    /// </summary>
    public required int? Blocker { get; init; }

    /// <summary>What is settled, as soon as anything is.</summary>
    public required Balance? SoFar { get; init; }

    public required int ExpectedQuestions { get; init; }

    public required int Round { get; init; }

    public required Proposal? Proposal { get; init; }

    /// <summary>What the responder took, while the proposer weighs what that leaves.</summary>
    public required Bundle? Undercut { get; init; }

    public required Prompt? Prompt { get; init; }

    public required Outcome? Outcome { get; init; }

    /// <summary>How and by when the split is carried out, once both have agreed on that.</summary>
    public required AgreementTerms? Terms { get; init; }

    /// <summary>
    /// The terms last drafted by the mediator or suggested by a party, for the next suggestion to start from.
    /// </summary>
    public required AgreementTerms? DraftTerms { get; init; }

    /// <summary>The payment's instalments, if the terms have any. The released schema allows null.</summary>
    [AllowNull]
    public IReadOnlyList<Instalment> Instalments { get; init; } = [];

    /// <summary>The version at which the outcome last changed. A signature names it.</summary>
    public required int Revision { get; init; }

    public required string? Fingerprint { get; init; }

    /// <summary>Covers the signatures too, once both have signed.</summary>
    public required string? ClosingHash { get; init; }

    public required bool Paused { get; init; }

    /// <summary>The mediator's latest note.</summary>
    public required string? Note { get; init; }

    public required bool Practice { get; init; }

    public required bool AnswersOpen { get; init; }

    public required bool CanOpenAnswers { get; init; }

    public required DateTimeOffset? DeleteOn { get; init; }

    public required WayOutOffer? WaysOut { get; init; }

    public required bool CanLookForBetter { get; init; }

    public required bool CanSuggestPartial { get; init; }

    /// <summary>Whether a new case can be started from what this one left.</summary>
    public required bool CanFollowUp { get; init; }

    public required bool CanAskToUndo { get; init; }

    /// <summary>How many items each party ticked, once a first pass has been settled.</summary>
    public required ByParty<int>? Ticked { get; init; }

    public required Trading? Trading { get; init; }

    public required Suggestion? Suggestion { get; init; }

    /// <summary>The app's drafts, and then what has been saved.</summary>
    public IReadOnlyList<OptionView> Options { get; init; } = [];

    /// <summary>How many more times both can mark the options and find none in common.</summary>
    public int MarkingsLeft { get; init; }

    /// <summary>What would be settled, and owed, if the suggestion were taken.</summary>
    public Balance? IfTaken => Effects?.Then;

    /// <summary>What only this party sees. Null for the mediator.</summary>
    public required OwnView? Own { get; init; }

    /// <summary>The same in English, which the server adds for programs.</summary>
    [JsonRequired]
    public string? ListObstacle { get; init; }

    [JsonIgnore]
    public CaseHistory History { get; init; } = new();

    [JsonIgnore]
    public BidOutlook Bids { get; init; } = new();

    [JsonIgnore]
    public SettledParts Parts { get; init; } = SettledParts.None;

    [JsonIgnore]
    public Deals Deals { get; init; } = Deals.None;

    [JsonIgnore]
    public Occasion? Occasion { get; init; }

    [JsonIgnore]
    public bool ShowsListToInvited { get; init; }

    /// <summary>Whether some of what is settled rests on an option that both took.</summary>
    [JsonIgnore]
    public bool RestsOnAnOption { get; init; }

    /// <summary>All that taking it would change.</summary>
    [JsonIgnore]
    public NowAndThen? Effects { get; init; }

    [JsonIgnore]
    public IPreviews Previews { get; init; } = null!;

    /// <summary>Why the list cannot be confirmed as it is.</summary>
    [JsonIgnore]
    public Refusal? Obstacle { get; init; }

    /// <summary>Whether saying that a side is not enough brings back what only one party ticked.</summary>
    [JsonIgnore]
    public bool FirstPassIsOpen { get; init; }

    [JsonIgnore]
    public bool CanSuggestItem { get; init; }
}
