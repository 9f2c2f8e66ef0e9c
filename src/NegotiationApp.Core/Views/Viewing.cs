using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Options;
using NegotiationApp.Core.Past;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.Procedures.Guided;
using NegotiationApp.Core.Procedures.Original;
using NegotiationApp.Core.Running;
using NegotiationApp.Core.SecondThoughts;
using NegotiationApp.Core.Settlement;
using NegotiationApp.Core.Upkeep;
using NegotiationApp.Core.WaysOut;
using NegotiationApp.Core.WaysOut.Bids;

namespace NegotiationApp.Core.Views;

/// <summary>
/// The only way out of the core. Views are built from what is allowed, never by removing secrets. A null viewer is the
/// mediator.
/// </summary>
internal static class Viewing
{
    public static SessionView ViewFor(SessionState state, Party? viewer) =>
        ViewFor(state, viewer, Previews.OfWaiting(state));

    private static SessionView ViewFor(SessionState state, Party? viewer, NowAndThen? effects)
    {
        var asConfirmed = state.Phase == Phase.List ? ConfirmList.Closing(state).State : state;
        var pile = state.Phase == Phase.List ? asConfirmed.Items.ToDivide : state.Play.Pile;
        var (_, parts, deals) = Releases.FactsOf(state);
        var soFar = SoFar(state, parts);
        return new SessionView
        {
            Id = state.Id,
            Version = state.Version,
            Title = state.Setup.Title,
            Phase = state.Phase,
            Procedure = state.Setup.Procedure,
            PileProcedure = state.Phase == Phase.List ? state.Setup.Procedure : state.Play.Procedure,
            Questions = state.Setup.Questions,
            Claims = state.Setup.Claims,
            Currency = state.Setup.Currency,
            HasMediator = state.Setup.HasMediator,
            You = viewer,
            MediatorName = state.MediatorName,
            Due = state.Due,
            Parties = ByParty.Each(party => PublicOf(state, party)),
            Items = viewer is { } bidder && state.Secrets[bidder].Prompt?.Kind == MoveKind.BidItems
                ? asConfirmed.Items
                : state.Items,
            Disputes = state.Disputes,
            FirstPass = state.FirstPass,
            Obstacle = state.Phase == Phase.List ? ConfirmList.Obstacle(state) : null,
            Pile = pile,
            Awarded = Awarded(state),
            Sold = parts.Sold,
            Blocker = state.Phase == Phase.List ? BlockForeseen.Blocker(state, pile) : state.Play.Blocker,
            SoFar = soFar,
            Parts = parts,
            Deals = deals,
            WhyItMatters = state.WhyItMatters,
            SetAside = parts.SetAside | parts.Sold,
            ExpectedQuestions = ProcedureCatalogue
                .Of(state.Setup.Procedure)
                .ExpectedQuestions(state.Setup.Questions, state.Items.OneOfEach(pile).Count),
            Round = state.Play.FruitlessRounds + 1,
            Proposal = state.Play.Proposal,
            Undercut = state.Play.Undercut,
            Outcome = state.Outcome,
            Terms = state.AgreedTerms,
            Instalments = state.AgreedTerms?.ScheduleOf(soFar?.Payment, state.Estate.Currency) ?? [],
            DraftTerms = state.DraftTerms,
            Revision = state.Revision,
            Fingerprint = state.Fingerprint,
            ClosingHash = state.ClosingHash,
            Paused = state.Paused,
            Note = state.Note,
            Practice = state.Setup.Practice,
            Occasion = state.Setup.Occasion,
            ShowsListToInvited = state.Setup.ShowsListToInvited,
            AnswersOpen = state.OpenUpTo > 0,
            CanOpenAnswers = OpenAnswers.IsPossible(state),
            DeleteOn = state.DeleteOn,
            WaysOut = WayOutCatalogue.OfferIn(state),
            CanLookForBetter = LookForBetter.IsPossible(state),
            CanSuggestItem = Relisting.IsOpen(state.Phase),
            CanSuggestPartial = new PartialAgreement().Objection(state) is null,
            CanFollowUp = FollowUp.IsPossible(state),
            CanAskToUndo = Undoing.IsPossible(state),
            Ticked = state.HandedOut.Ticked,
            FirstPassIsOpen = state.Phase == Phase.Settled
                ? UncontestedReturned.IsOpenAfterBids(state)
                : state.HandedOut.NeedsWholeCheck,
            Trading = state.Trading,
            Suggestion = state.Suggestion,
            Options = [.. Offering.In(state).Select(offer => ViewOf(offer, state))],
            MarkingsLeft = Limits.Markings - state.Options.Misses,
            RestsOnAnOption = state.Options.HasSettled,
            Effects = effects,
            History = HistoryOf(state),
            Bids = BidsOf(state, asConfirmed, pile),
            Previews = new Previews(state, viewer),
            Prompt = viewer is null ? null : state.Secrets[viewer.Value].Prompt,
            Own = viewer is null ? null : OwnOf(state, viewer.Value),
        };
    }

    /// <summary>
    /// The view of an earlier state. Of the time before their seat was reissued, a party sees what the mediator does.
    /// </summary>
    public static SessionView ViewAsItWas(SessionState now, SessionState then, Party? viewer)
    {
        var who = viewer is { } party && then.Seats[party].HeldSince == now.Seats[party].HeldSince ? viewer : null;
        return then is { Rulebook: EarlierRules, Suggestion: not null } && then.Version < now.Version
            ? ViewFor(then, who, Releases.EffectsThen(then))
            : ViewFor(then, who);
    }

    public static bool MaySee(SessionState now, Party? viewer, int version, SessionEvent happened) =>
        happened is not PrivateEvent { Party: var owner } secret
        || (happened is not (CloserLookBegan or AnswersErased)
            && version >= now.Seats[owner].HeldSince
            && (owner == viewer || (version <= now.OpenUpTo && secret.CanBeOpened())));

    public static IEnumerable<EventView> EventsFor(SessionState now, IEnumerable<Step> steps, Party? viewer) =>
        from step in steps
        from happened in step.Events
        where MaySee(now, viewer, step.Version, happened)
        select new EventView(step.Version, step.At, (happened as PrivateEvent)?.Party, happened);

    private static CaseHistory HistoryOf(SessionState state) => new()
    {
        Timeline = state.Timeline,
        Edits = state.Edits,
        FirstListed = state.FirstListed,
        EarlierTerms = state.EarlierTerms,
        AsSignedEarlier = Releases.SigningOf(state),
        Follows = state.Follows,
        HasFollowUp = state.HasFollowUp,
        HasHadASplit = state.HasHadASplit,
    };

    private static BidOutlook BidsOf(SessionState state, PublicState asConfirmed, Bundle pile) => new()
    {
        ToBidOnFirst = asConfirmed.ToBidOnFirst(pile),
        Reserved = asConfirmed.Items.Reserved,
        ToBeBidOn = state.Phase is Phase.Stalled or Phase.Deadlock ? BidsOnLargeThings.ByTheList(state) : null,
    };

    private static Balance? SoFar(SessionState state, SettledParts parts) =>
        state.Phase is not (Phase.List or Phase.Ended)
        && ((parts.Decided | state.Items.Awarded.Together()).Count > 0
            || state.Options.HasSettled
            || state.Outcome?.Bundles is not null)
            ? Releases.BalanceOf(state)
            : null;

    private static OptionView ViewOf(OfferedOption offer, SessionState state) =>
        new(offer.Id, offer.By, offer.Option) { Trial = new(() => Offering.Sums(offer.Option, Releases.AsToday(state))) };

    private static ByParty<Bundle> Awarded(SessionState state) =>
        state.Parts.Bundles.Map(side => side - state.OnTheTable)
            .Plus(state.HandedOut.Sides)
            .Plus(state.Items.Awarded.Map(side => side - state.Parts.Held));

    private static PartyView PublicOf(SessionState state, Party party) => new()
    {
        Name = state.Setup.Names[party],
        SeatTakenAt = state.Seats[party].TakenAt,
        Confirmed = state[party].Confirmed,
        ConfirmedAt = state[party].ConfirmedAt,
        Answered = state.Secrets[party].Answered,
        WayOut = state[party].WayOut,
        Signature = state[party].Signature,
        WaitedFor = state.WaitsFor(party),
        WaitedSince = state.Secrets[party].WaitedSince,
        SeatReissuedAt = state.Seats[party].ReissuedAt,
        ListLookedAt = state.Seats[party].LookedAt?.At,
        IsComputer = state.Setup.Computer == party,
        AgreesToDelete = state[party].AgreesToDelete,
        AgreesToOpen = state[party].AgreedToOpenAt is not null,
        HasMarked = state.Options.Markings[party] is not null,
        PrefersBids = state.Options.PreferredBidsAt[party] is not null,
        IsAskedToMark = state.Options.IsAskedToMark(party),
        Advisers = state.Seats[party].Advisers.Count,
    };

    private static OwnView OwnOf(SessionState state, Party party) => new()
    {
        CanTakeBack = TakeBack.IsPossible(state, party),
        CorrectionsLeft = Math.Max(0, state.Corrections[party].Allowed - state.Corrections[party].Count),
        CanChangeRating = ChangeRating.Obstacle(state, party) is null,
        NoCorrection = TakeBack.AsReopened(state, party).NoCorrection(party),
        CorrectionIsTold = state.CorrectionIsTold(party),
        Afterthought = state.Secrets[party].Afterthought is var (finding, at) && at == state.Secrets[party].MovedAt
            && at > state.Revision
            ? finding
            : null,
        SignatureLapsed = state[party] is { HasSigned: true, Signature: null },
        Pick = (state.Secrets[party].OfProcedure as Pick)?.Item,
        RestsOn = [.. Grounds.Of(state, party).Select(answer => answer.Id)],
        ObjectionReopensPlay = Disowning.ReopensPlay(state, party),
        MovedAt = state.Secrets[party].MovedAt,
        Unseen = state.Secrets[party].Unseen,
        CanAskMore = AskMore.IsPossible(state, party),
        AnswersErased = state.Secrets[party].HasErased,
        Wanted = state.Secrets[party].Wanted,
        Rating = state.Secrets[party].Rating,
        RatingDraft = state.Secrets[party].RatingDraft,
        Bid = state.Secrets[party].Bid,
        ItemBids = state.Secrets[party].ItemBids,
        Marks = state.Options.Markings[party] is null ? null : state.Secrets[party].Marks,
        ConfirmedEnough = state.Secrets[party].ConfirmedEnough,
        FairBecause = state.Outcome is { Basis: FairnessBasis.Answers, Bundles: { } sides } outcome
            ? new Knowledge(outcome.Covered(), state.Secrets[party].Answers).Judge(sides[party] & outcome.Covered())?.Because
            : null,
        AgainstTheOffer = state.Secrets[party].Prompt is { Kind: MoveKind.Respond, Rest: { } offer }
            && state.KnowledgeOf(party).Judge(offer) is { Enough: false } fact ? fact.Because : null,
        Answers = state.Secrets[party].Answers,
        ShortAnswers = state.Secrets[party].ShortAnswers,
        Asked = state.Secrets[party].Inquiry.Asked,
        Hunch = new Hunch(pile => state.BeliefOf(party, pile)),
    };
}
