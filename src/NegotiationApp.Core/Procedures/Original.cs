namespace NegotiationApp.Core.Procedures;

/// <summary>What Brams, Kilgour and Klamler's procedure adds: a generation phase before the pile, and our check of the whole split after it.</summary>
internal static class OriginalProcedure
{
    public static Refusal? Pick(Decision decision, Party party, Prompt prompt, Move move) => move.Item switch
    {
        null => Refusal.Missing("item", Expected.FavouriteItem),
        { } item when !prompt.Items!.Contains(item) => Refusal.Conflict(Why.ItemNotLeft),
        { } item => decision.Accept(new ItemPicked(party, item)),
    };

    public static void AdvancePicks(Decision decision)
    {
        var state = decision.State;
        var left = state.Play.Pile - state.Play.Contested;
        if (left.Count == 0)
        {
            StartOnContested(decision, state.Play.Contested);
        }
        else if (left.Count == 1)
        {
            decision.Emit(new ItemsNamed(new(left.Single(), left.Single())));
        }
        else if (state.Parties is { First.Pick: { } first, Second.Pick: { } second })
        {
            decision.Emit(new ItemsNamed(new(first, second)));
        }
        else
        {
            foreach (var party in Parties.Both.Where(party => state[party] is { Pick: null, Prompt: null }))
            {
                decision.Ask(party, new Prompt(state[party].Rating is null ? MoveKind.RateItems : MoveKind.PickItem) { Items = left });
            }
        }
    }

    /// <summary>A fair split of the pile need not be fair overall when values do not add up, so both are asked.</summary>
    public static void AdvanceWholeSplit(Decision decision)
    {
        var state = decision.State;
        var judged = ByParty.Each(party => state.Play.Divided[party] | state.Allotment.Named[party]);
        var all = judged.First | judged.Second;
        var enough = ByParty.Each(party => new Knowledge(all, state[party].Answers).IsEnough(judged[party]));
        foreach (var party in Parties.Both.Where(party => enough[party] is null && state[party].Prompt is null))
        {
            decision.Ask(party, AnswerRules.Question(state, all, judged[party]));
        }

        if (enough is { First: true, Second: true })
        {
            Endings.Promise(decision, judged, state.Allotment.With(judged));
        }
        else if (enough is { First: not null, Second: not null })
        {
            decision.Emit(new OutcomeReached(new Outcome(OutcomeKind.Deadlock) { Basis = Basis.WholeSplit, Concerns = state.Play.Pile }));
        }
    }

    private static void StartOnContested(Decision decision, Bundle contested)
    {
        if (contested.Count == 0)
        {
            decision.Emit(new PileDivided(Allotment.Nothing));
        }
        else
        {
            Piles.Start(decision, contested);
        }
    }
}
