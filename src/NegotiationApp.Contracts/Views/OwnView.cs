namespace NegotiationApp.Contracts.Views;

internal sealed record OwnView
{
    public required bool CanTakeBack { get; init; }

    /// <summary>How many corrections this party can make before they need the other's consent.</summary>
    public required int CorrectionsLeft { get; init; }

    public required bool CanChangeRating { get; init; }

    /// <summary>Why nothing can be corrected just now.</summary>
    [JsonIgnore]
    public Refusal? NoCorrection { get; init; }

    /// <summary>Whether the other party would be told of a correction now.</summary>
    [JsonIgnore]
    public bool CorrectionIsTold { get; init; }

    /// <summary>What came of their last move, if that changed a rating or a short answer after the result.</summary>
    [JsonIgnore]
    public Afterthought? Afterthought { get; init; }

    /// <summary>Whether a signature of theirs has lapsed, and they have not signed since.</summary>
    [JsonIgnore]
    public bool SignatureLapsed { get; init; }

    /// <summary>What they have named in this turn of the original procedure, until the other has too.</summary>
    [JsonIgnore]
    public int? Pick { get; init; }

    /// <summary>The ids of the answers that the proposal, the deadlock or the split rests on.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> RestsOn { get; init; } = [];

    /// <summary>
    /// Whether "not enough" would start a search for another split, or only take away the name "fair".
    /// </summary>
    [JsonIgnore]
    public bool ObjectionReopensPlay { get; init; }

    /// <summary>The version of this party's last move.</summary>
    [JsonIgnore]
    public int MovedAt { get; init; }

    [JsonIgnore]
    public Unseen Unseen { get; init; } = Unseen.Nothing;

    public required bool CanAskMore { get; init; }

    public bool AnswersErased { get; init; }

    public required Bundle Wanted { get; init; }

    public required Rating? Rating { get; init; }

    public required Rating? RatingDraft { get; init; }

    public required Bid? Bid { get; init; }

    public required ItemBids? ItemBids { get; init; }

    /// <summary>The options that they could live with, best first. Null unless their marks stand.</summary>
    public IReadOnlyList<int>? Marks { get; init; }

    public required bool? ConfirmedEnough { get; init; }

    /// <summary>The answer on which this party's side of an envy-free outcome rests.</summary>
    public required Answer? FairBecause { get; init; }

    [JsonIgnore]
    public IReadOnlyList<Answer> Answers { get; init; } = [];

    [JsonIgnore]
    public IReadOnlyList<Answer> ShortAnswers { get; init; } = [];

    /// <summary>How many of the questions that steer the search have been answered on this pile.</summary>
    [JsonIgnore]
    public int Asked { get; init; }

    /// <summary>This party's own answer by which the side that is offered to them is not enough.</summary>
    [JsonIgnore]
    public Answer? AgainstTheOffer { get; init; }

    [JsonIgnore]
    public bool HasSaidAnything =>
        Rating is { Tiers.Count: > 1 } or { Amounts.Count: > 1 } || ShortAnswers.Count + Answers.Count > 0;

    [JsonIgnore]
    public IHunch Hunch { get; init; } = null!;
}
