namespace NegotiationApp.Core.State;

/// <summary>The changes that many events share. Each gives back the kind of state that it was given.</summary>
internal static class StateChanges
{
    extension<T>(T state)
        where T : PublicState
    {
        public T With(Party party, Func<PublicPartyState, PublicPartyState> change) =>
            state with { Parties = state.Parties.With(party, change(state[party])) };

        public T WithBoth(Func<PublicPartyState, PublicPartyState> change) =>
            state with { Parties = state.Parties.Map(change) };

        /// <summary>
        /// A public event can change secrets with this, as by withdrawing a prompt, but gets nothing back from them.
        /// A state that holds no secrets stays as it is.
        /// </summary>
        public T WithSecrets(Party party, Func<SecretPartyState, SecretPartyState> change) =>
            state is SessionState whole
                ? (T)(PublicState)(whole with { Secrets = whole.Secrets.With(party, change(whole.Secrets[party])) })
                : state;

        public T WithBothSecrets(Func<SecretPartyState, SecretPartyState> change) =>
            state.WithSecrets(Party.First, change).WithSecrets(Party.Second, change);

        public T WithFacts(CaseFacts facts) => state with { Parts = facts.Parts, Deals = facts.Deals };

        public T WithParts(SettledParts parts) => state.WithFacts(state.Facts.With(parts));

        public T With(SettledPart part) => state.WithFacts(state.Facts.With(part));

        public T WithoutPrompts() => state.WithBothSecrets(own => own with { Prompt = null });

        public T WithSeat(Party party, Func<Seat, Seat> change) =>
            state with { Seats = state.Seats.With(party, change(state.Seats[party])) };

        /// <summary>Play begins again, and what the procedure kept about the parties goes.</summary>
        public T WithNewPlay(Play play) =>
            state.WithBothSecrets(own => own with { OfProcedure = null }) with { Play = play };

        /// <summary>
        /// Before play, both must confirm again. They get new prompts, so a late tap confirms nothing unseen.
        /// </summary>
        public T WithListChanged(ItemList list, IEnumerable<Item> touched, Party? by)
        {
            var edits = touched.Select(item => KeyValuePair.Create(
                item.Id, new ItemEdit(by, state.Version) { ByBoth = item.Id == state.JustSettledLine }));
            var changed = state with { Items = list, Edits = state.Edits.SetItems(edits) };
            return state.Phase == Phase.List
                ? changed.WithBoth(own => own with { Confirmed = false }).WithoutPrompts()
                : changed;
        }

        /// <summary>Keeps what has just happened in front of a party, until they have seen it.</summary>
        public T Telling(Party party) =>
            state.WithSecrets(party, own => own with { Unseen = own.Unseen.With(state.Timeline[^1]) });

        /// <summary>Drops the outcome, and all that was being done about it.</summary>
        public T WithoutOutcome(Func<SecretPartyState, bool>? keepsPrompt = null)
        {
            var cleared = state
                .WithBoth(own => own with { WayOut = null, Signature = null, AgreedToOpenAt = null })
                .WithBothSecrets(own => own with
                {
                    Prompt = keepsPrompt?.Invoke(own) is true ? own.Prompt : null,
                    ConfirmedEnough = null,
                });
            return cleared with
            {
                Outcome = null,
                Revision = state.Version,

                // Other suggestions showed sums that may no longer hold. An option lapses by itself if its own do not.
                Suggestion = state.Suggestion is { Item.PartOf: null } or { Asks: Permission.Correction } or { Option: not null }
                    ? state.Suggestion
                    : null,
            };
        }
    }
}
