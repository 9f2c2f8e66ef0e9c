using NegotiationApp.Core.Agreeing;

namespace NegotiationApp.Core.Past;

/// <summary>The way into this folder. No live rule calls it: only creation, the engine and the views do.</summary>
internal static class Releases
{
    /// <summary>The format whose rules a new session is played by.</summary>
    public const int Present = 4;

    public static bool IsKnown(int? rules) => rules is null or 3 or Present;

    public static PublicState BegunUnder(this PublicState state, int? rules) => rules == Present
        ? state
        : state with { Rulebook = new EarlierRules(rules ?? 2), BidsComeFirst = rules is not null };

    /// <summary>Every step in a session that is not over begins with this.</summary>
    public static Decision UnderPresentRules(this Decision decision)
    {
        if (decision.State is { Rulebook: EarlierRules, IsOver: false })
        {
            decision.Emit(new RulesUpdated { To = Present });
        }

        return decision;
    }

    /// <summary>The state as today's rules would take it up.</summary>
    public static PublicState AsToday(PublicState state) =>
        state.Rulebook is EarlierRules ? new RulesUpdated { To = Present }.Apply(state) : state;

    public static CaseFacts FactsOf(PublicState state) => AsToday(state).Facts;

    /// <summary>The sums and parts that the session's own release showed, with today's entries for them.</summary>
    public static Balance BalanceOf(PublicState state)
    {
        var present = Reckoning.Of(FactsOf(state));
        return state.Rulebook is EarlierRules
            ? LumpReckoning.Of(Format2.AllParts(state), state.Estate) with
            {
                Entries = present.Entries,
                Facts = present.Facts,
            }
            : present;
    }

    public static EarlierSigning? SigningOf(PublicState state) => state.Rulebook switch
    {
        EarlierRules rules => rules.Signing,
        SignedBeforeUpdate updated => updated.Signing,
        _ => null,
    };

    /// <summary>What format 3 showed the waiting suggestion to lead to.</summary>
    public static NowAndThen? EffectsThen(PublicState state)
    {
        var then = new PublicDecision<PublicState>(state with { Paused = false });
        _ = then.Accept(new RulesUpdated());
        var answer = new SuggestionAnswered(state.Suggestion!.By.Other(), Taken: true, Withdrawn: false)
        {
            ByItself = state.Suggestion.Item is not null && EarlierSuggestion.KeepsSplit(then.State) ? true : null,
        };

        // The list could not change under a coin toss.
        var changesTheList = state.Suggestion.Parsed() is IListSuggestion;
        return then.Accept(answer) is null
            && !(changesTheList && state.Phase == Phase.CoinToss && then.State.Phase != Phase.CoinToss)
            ? new NowAndThen(BalanceOf(state), BalanceOf(then.State))
            : null;
    }
}
