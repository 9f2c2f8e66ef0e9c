namespace NegotiationApp.Core.Options;

/// <summary>An option's facts become the case's. <see cref="Taking"/> says what follows.</summary>
internal sealed record OptionTaken(Option Option) : PublicEvent
{
    /// <summary>Whether play begins again in a way that does not clear the table by itself.</summary>
    public bool StopsPlay { get; init; }

    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state)
    {
        var (facts, named) = (Option.On(state.Facts), Option.Named);
        var hasNewClaims = !state.Estate.HasTheShares(facts.Estate.Claims);
        var decided = Bundle.Of((Option.Things ?? []).Where(thing => thing.IsDecided).Select(thing => thing.Item));
        var settles = decided.Count > 0
            || !facts.Deals.Differences.Equals(state.Deals.Differences)
            || facts.Deals.SidePayment != state.Deals.SidePayment;
        var edit = new ItemEdit(null, state.Version) { ByBoth = true };
        var handedOut = state.HandedOut.Without(named);
        var upsetsPicks = state.Phase == Phase.Picks && named.Overlaps(state.OnTheTable);
        var taken = state.WithBothSecrets(own => Afresh(own, state, hasNewClaims)).WithFacts(facts) with
        {
            Items = facts.Items,
            Edits = state.Edits.SetItems(named.Select(id => KeyValuePair.Create(id, edit))),
            Setup = state.Setup with { Claims = facts.Estate.Claims },
            HandedOut = upsetsPicks ? handedOut with { Named = ByParty.Nothing } : handedOut,
            Play = state.Play with { Pile = state.Play.Pile - named },
            UnvouchedAs = state.UnvouchedAs
                ?? (settles || (hasNewClaims && state.Parts.Held.Count > 0) ? OutcomeKind.Adjusted : null),
            Suggestion = state.Suggestion?.Option is null ? state.Suggestion : null,
            Trading = null,
            Options = OptionsState.None with
            {
                Saved = state.Options.Saved,
                Agreed = (state.Options.Agreed - named) | decided,
                AreClaimsAgreed = state.Options.AreClaimsAgreed || Option.Claims is not null,
                HasSettled = state.Options.HasSettled || settles,
            },
        };
        return StopsPlay ? Stopped(taken) : taken;
    }

    public override Phrase Tell(PublicState before) =>
        EventCode.OptionTaken.With(Option.Called(before.Items, before.Setup.Names));

    private static PublicState Stopped(PublicState state) => state.WithoutOutcome()
        .WithBoth(own => own with { Ready = false })
        .WithBothSecrets(own => own with { AheadOn = null, PostponesBids = null, OfProcedure = null, Inquiry = new() });

    private SecretPartyState Afresh(SecretPartyState own, PublicState state, bool hasNewClaims)
    {
        // A sealed bid was made with the old figures in view.
        var isBidding = state.Phase is Phase.List or Phase.Bids;
        var isStale = own.Prompt switch
        {
            { Kind: MoveKind.Bid or MoveKind.BidItems } => true,
            { Kind: MoveKind.MarkWanted, Items: { } things } => things.Overlaps(Option.Named),
            _ => state.Phase == Phase.FirstPass,
        };
        var pile = state.Play.Pile - Option.Named;
        var hasNewThings = state.Phase == Phase.Bids
            && own is { Rating: not null, AheadOn: { } rated }
            && Option.Named.Overlaps(state.Play.Pile)
            && !pile.IsSubsetOf(rated);

        // What was enough by the old shares says nothing of the new ones. Ratings and short answers still steer.
        return (hasNewThings ? own.RatingAgain(pile) : own) with
        {
            Prompt = isStale ? null : own.Prompt,
            Wanted = own.Wanted - Option.Named,
            Bid = isBidding ? null : own.Bid,
            ItemBids = isBidding ? null : own.ItemBids,
            Answers = hasNewClaims ? [] : own.Answers,
            Checks = hasNewClaims ? [] : own.Checks,
            Trades = hasNewClaims ? [] : own.Trades,
        };
    }
}

/// <summary>How an option said that the payment is met becomes the draft of the terms.</summary>
internal sealed record PaymentDrafted(bool FromSale, DateOnly? PayBy) : PublicEvent
{
    public static PaymentDrafted? For(Option option) =>
        option.PaidFrom == PaidFrom.Sale || option.PayBy is not null ? new(option.PaidFrom == PaidFrom.Sale, option.PayBy) : null;

    public AgreementTerms Onto(AgreementTerms terms) =>
        (terms.PayFromSale is true, terms.PayBy) == (FromSale, PayBy)
            ? terms
            : terms.WithoutPaying() with { PayFromSale = FromSale ? true : null, PayBy = PayBy };

    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) =>
        state with { DraftTerms = Onto(state.DraftTerms ?? state.AgreedTerms ?? new()) };

    public override Phrase Tell(PublicState before) =>
        FromSale ? EventCode.PaymentFromSaleDrafted.With() : EventCode.PaymentLaterDrafted.With(PayBy);
}
