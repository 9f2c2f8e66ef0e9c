namespace NegotiationApp.Contracts.Moves;

/// <summary>A prompt has the kind of the move that answers it.</summary>
[JsonConverter(typeof(CamelCase<MoveKind>))]
internal enum MoveKind
{
    ConfirmList,
    MarkWanted,
    RateItems,
    PickItem,
    Compare,
    Enough,
    PickBundle,
    Respond,
    WayOut,
    Bid,
    Trade,

    // From here on, moves answer no prompt.
    TakeBack,
    SaveRating,
    ChangeWayOut,
    End,
    LookForBetter,
    StopLooking,
    SuggestChange,
    AnswerSuggestion,
    ConfirmEnough,
    Sign,
    SaveWanted,
    SuggestItem,
    AddItems,
    EditItem,
    RemoveItem,
    RemovePhoto,
    SplitQuantity,
    SetFirstPass,
    OpenAnswers,
    Pause,
    Resume,
    PostNote,
    Delete,
    Keep,
    AskMore,
}
