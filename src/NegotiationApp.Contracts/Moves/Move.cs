namespace NegotiationApp.Contracts.Moves;

/// <summary>
/// Something that a viewer asks for, as it arrives from a page, the API or the hub. Its kind says which fields count.
/// </summary>
internal sealed record Move
{
    public required MoveKind Kind { get; init; }

    /// <summary>
    /// The prompt answered or, for a move that answers none, an id of the client's own. It makes repeats harmless.
    /// </summary>
    public string? PromptId { get; init; }

    public IReadOnlyList<IReadOnlyList<int>>? Tiers { get; init; }

    public IReadOnlyList<ItemAmount>? Amounts { get; init; }

    public bool? Skip { get; init; }

    public Preferred? Answer { get; init; }

    public IReadOnlyList<int>? Bundle { get; init; }

    public Response? Response { get; init; }

    public IReadOnlyList<int>? Take { get; init; }

    public string? AnswerId { get; init; }

    public int? Item { get; init; }

    public bool? Enough { get; init; }

    public WayOut? Choice { get; init; }

    public IReadOnlyList<int>? Items { get; init; }

    public IReadOnlyList<Part>? Parts { get; init; }

    public decimal? BundleAmount { get; init; }

    public IReadOnlyList<int>? CannotBuy { get; init; }

    public decimal? RestAmount { get; init; }

    public TradeVerdict? Trade { get; init; }

    public Payment? Payment { get; init; }

    public IReadOnlyList<MoneyAmounts?>? Money { get; init; }

    public int? Suggestion { get; init; }

    public bool? Agree { get; init; }

    public string? Name { get; init; }

    public int? Revision { get; init; }

    public ItemDraft? Draft { get; init; }

    public IReadOnlyList<ItemDraft?>? Drafts { get; init; }

    public AgreementTerms? Terms { get; init; }

    public Counting? Counting { get; init; }

    public Position? Position { get; init; }

    public Concession? Concession { get; init; }

    public string? Text { get; init; }

    public DateOnly? Due { get; init; }

    public Option? Option { get; init; }

    public int? OptionId { get; init; }

    public IReadOnlyList<int>? OptionIds { get; init; }

    /// <summary>With a signature: the signer declares that they have listed all that they own and owe.</summary>
    public bool? AllListed { get; init; }

    public string? Title { get; init; }

    public IReadOnlyList<string?>? Parties { get; init; }

    public IReadOnlyList<int>? Claims { get; init; }

    public string? Currency { get; init; }
}
