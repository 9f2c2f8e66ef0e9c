namespace NegotiationApp.Core.State;

/// <summary>Everything about a session, secrets included. It leaves the core only as a view.</summary>
internal sealed record SessionState(Guid Id) : PublicState(Id)
{
    public ByParty<SecretPartyState> Secrets { get; init; } = new(new(), new());

    /// <summary>As <see cref="SecretPartyState.Digests"/>, for the mediator's moves.</summary>
    public ImmutableDictionary<string, string> MediatorDigests { get; init; } =
        ImmutableDictionary<string, string>.Empty;

    public bool HasOpenPrompt => Secrets.Any(party => party.Prompt is not null);

    /// <summary>A null party is the mediator.</summary>
    public ImmutableDictionary<string, string> DigestsOf(Party? party) =>
        party is { } seat ? Secrets[seat].Digests : MediatorDigests;

    public Knowledge KnowledgeOf(Party party) => new(Play.Pile, Secrets[party].Answers);

    /// <summary>
    /// The pile on which a party may start rating and answering while the other has yet to confirm or bid.
    /// </summary>
    public Bundle? HeadStartOf(Party party) =>
        (Phase == Phase.List && this[party].Confirmed)
        || (Phase == Phase.Bids && Secrets[party] is { ItemBids: not null } or { PostponesBids: true })
            ? Secrets[party].AheadOn
            : null;

    public bool WaitsFor(Party party) =>
        Secrets[party].WaitedForWhenErased ?? (!Paused && (OwesAnAnswerOnOptions(party) || HoldsUpPlay(party)));

    private bool HoldsUpPlay(Party party) => Secrets[party] switch
    {
        { Prompt.Kind: MoveKind.BidItems or MoveKind.WayOut } when OwesAnAnswerOnOptions(party.Other()) => false,
        { PostponesBids: true } when Phase == Phase.Bids => !OwesAnAnswerOnOptions(party.Other()),
        _ => HeadStartOf(party) is null && HasSomethingToDo(party),
    };

    private bool HasSomethingToDo(Party party) => Secrets[party].Prompt is not null || this switch
    {
        { Suggestion: { } suggestion } => suggestion.By != party,
        { Phase: Phase.Settled, Trading: null } => this[party].Signature is null,
        _ => Phase is Phase.Deadlock or Phase.Stalled && Parties.All(each => each.WayOut is not null),
    };
}
