namespace NegotiationApp.Core.State;

/// <summary>
/// What is known of one party but is not in the public record. Others are shown only whether and since when they are
/// waited for, and how many questions they have answered.
/// </summary>
internal sealed record SecretPartyState
{
    public Prompt? Prompt { get; init; }

    public DateTimeOffset? WaitedSince { get; init; }

    /// <summary>The version of this party's last move.</summary>
    public int MovedAt { get; init; }

    public Unseen Unseen { get; init; } = Unseen.Nothing;

    /// <summary>The pile on which this party has begun their private work, before it was set.</summary>
    public Bundle? AheadOn { get; init; }

    /// <summary>The list as it was when they sealed their bids, if they did so before both had confirmed it.</summary>
    public ItemList? ListWhenBidding { get; init; }

    /// <summary>
    /// True while they rate and answer before bidding, since an option may make bids needless. False once that is over.
    /// </summary>
    public bool? PostponesBids { get; init; }

    /// <summary>The options that they could live with, best first. They count only while their marking stands.</summary>
    public IReadOnlyList<int> Marks { get; init; } = [];

    public Bundle Wanted { get; init; } = Bundle.Empty;

    public int Answered { get; init; }

    public ImmutableList<Answer> Answers { get; init; } = [];

    /// <summary>Answers about handfuls. They outlive a change of pile.</summary>
    public ImmutableList<Answer> ShortAnswers { get; init; } = [];

    /// <summary>Second and third answers to whole questions, and the first ones that those overruled.</summary>
    public ImmutableList<Answer> Checks { get; init; } = [];

    /// <summary>The ids of the answers to questions of either kind, oldest first.</summary>
    public ImmutableList<string> Given { get; init; } = [];

    /// <summary>Questions whose answers were taken back, and that are still to be put again.</summary>
    public ImmutableList<Prompt> Deferred { get; init; } = [];

    public Inquiry Inquiry { get; init; } = new();

    public int AskedThisRound { get; init; }

    public Rating? Rating { get; init; }

    public Rating? SecondRating { get; init; }

    /// <summary>Set while a rating is made afresh, so that the favourites are rated afresh too.</summary>
    public bool RatesAgain { get; init; }

    public Rating? RatingDraft { get; init; }

    public (Afterthought Finding, int Version)? Afterthought { get; init; }

    public ItemBids? ItemBids { get; init; }

    public Bid? Bid { get; init; }

    public ImmutableList<TradeAnswer> Trades { get; init; } = [];

    /// <summary>Whether an adjusted side is enough, once they have said.</summary>
    public bool? ConfirmedEnough { get; init; }

    /// <summary>Has said that a whole side is not enough, and not since that it is.</summary>
    public bool Objects { get; init; }

    /// <summary>
    /// Set once their private events are gone, and with them the prompts that showed who was waited for.
    /// </summary>
    public bool? WaitedForWhenErased { get; init; }

    public bool HasErased => WaitedForWhenErased is not null;

    /// <summary>A digest of each move by its id, by which a repeat is recognised.</summary>
    public ImmutableDictionary<string, string> Digests { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>
    /// What the procedure keeps about this party, until a new pile, a correction or, in the rounds, a proposal.
    /// </summary>
    public IProcedureState? OfProcedure { get; init; }

    /// <summary>Turns the rating back into a draft, of those items that are still to be rated.</summary>
    public SecretPartyState RatingAgain(Bundle items) =>
        this with
        {
            RatingDraft = (Rating ?? RatingDraft)?.Of(items),
            Rating = null,
            SecondRating = null,
            RatesAgain = true,
        };
}
