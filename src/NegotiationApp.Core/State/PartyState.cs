namespace NegotiationApp.Core.State;

/// <summary>What one party has done and said. Most of it is private.</summary>
internal sealed record PartyState
{
    public Prompt? Prompt { get; init; }

    public DateTimeOffset? WaitedSince { get; init; }

    /// <summary>The version of this party's last move.</summary>
    public int MovedAt { get; init; }

    /// <summary>The version at which this party offered to open their answers.</summary>
    public int? AgreedToOpenAt { get; init; }

    public bool AgreesToDelete { get; init; }

    public bool Confirmed { get; init; }

    /// <summary>The version at which this party last confirmed the list.</summary>
    public int? ConfirmedAt { get; init; }

    public Unseen Unseen { get; init; } = Unseen.Nothing;

    /// <summary>The pile on which this party has begun their private work, before it was set.</summary>
    public Bundle? AheadOn { get; init; }

    /// <summary>The list as it was when they sealed their bids, if they did so before both had confirmed it.</summary>
    public ItemList? ListWhenBidding { get; init; }

    public Bundle Wanted { get; init; } = Bundle.Empty;

    /// <summary>Has nothing more to say in the first pass, or no private questions left on this pile.</summary>
    public bool Ready { get; init; }

    /// <summary>The count of questions answered, which is public.</summary>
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

    /// <summary>The item named in this turn of the generation phase.</summary>
    public int? Pick { get; init; }

    public WayOutChoice? WayOut { get; init; }

    public ItemBids? ItemBids { get; init; }

    public Bid? Bid { get; init; }

    public ImmutableList<TradeAnswer> Trades { get; init; } = [];

    /// <summary>Whether an adjusted side is enough, once they have said.</summary>
    public bool? ConfirmedEnough { get; init; }

    /// <summary>Has said that a whole side is not enough, and not since that it is.</summary>
    public bool Objects { get; init; }

    public Signature? Signature { get; init; }

    /// <summary>Favourite minimal bundles already considered.</summary>
    public ImmutableList<Bundle> Picked { get; init; } = [];

    /// <summary>Set once their private events are gone, and with them the prompts that showed who was waited for.</summary>
    public bool? WaitedForWhenErased { get; init; }

    public bool HasErased => WaitedForWhenErased is not null;

    public PartyState WithoutSecrets() => new()
    {
        WaitedSince = WaitedSince,
        MovedAt = MovedAt,
        AgreedToOpenAt = AgreedToOpenAt,
        AgreesToDelete = AgreesToDelete,
        Confirmed = Confirmed,
        ConfirmedAt = ConfirmedAt,
        Ready = Ready,
        WayOut = WayOut,
        Signature = Signature,
    };

    /// <summary>Turns the rating back into a draft, of those items that are still to be rated.</summary>
    public PartyState RatingAgain(Bundle items) =>
        this with
        {
            RatingDraft = (Rating ?? RatingDraft)?.Of(items),
            Rating = null,
            SecondRating = null,
            RatesAgain = true,
        };
}
