namespace Simulation;

/// <summary>How a simulated party rates the items.</summary>
internal enum Hint
{
    Stars,
    Ranking,
    Amounts,
    None,
}

/// <summary>A truthful party who knows only their own taste and their prompts, and counts the splits that they had to weigh.</summary>
internal sealed class SimulatedParty(Case tastes, Party party, Hint hint = Hint.Stars, int seed = 0)
{
    private readonly HashSet<(Bundle, Bundle)> weighed = [];

    public int Questions => weighed.Count / 2;

    private Taste Taste => tastes[party];

    public Move Reply(Prompt prompt, Bundle pile)
    {
        var move = new Move { Kind = prompt.Kind, PromptId = prompt.Id };
        return prompt.Kind switch
        {
            MoveKind.ConfirmList => move,
            MoveKind.RateItems => Rate(move, prompt.Items),
            MoveKind.Compare => move with { Answer = Compare(prompt.Bundle, prompt.Rest) },
            MoveKind.Enough => move with { Enough = Weigh(prompt.Bundle, prompt.Rest) },
            MoveKind.PickItem => move with { Item = prompt.Items.MaxBy(Taste.Of) },
            MoveKind.WayOut => move with { Choice = prompt.Options.Contains(WayOut.Continue) ? WayOut.Continue : WayOut.Payment },
            MoveKind.Bid => move with { BundleAmount = Taste.Worth(prompt.Bundle), RestAmount = Taste.Worth(prompt.Rest) },
            MoveKind.Trade => move with { Trade = Judge(prompt), Enough = Weigh(prompt.Bundle, prompt.Rest) },
            MoveKind.PickBundle => move with { Bundle = [.. prompt.Bundles.Where(bundle => Weigh(bundle, pile - bundle)).MaxBy(Taste.Worth)] },
            MoveKind.Respond => Respond(move, prompt),
            _ => throw new NotSupportedException($"No reply to {prompt.Kind}."),
        };
    }

    private Move Rate(Move move, Bundle items)
    {
        // Five equal tiers, sorted with errors of about a third of an item's worth.
        var random = new Random((2 * seed) + (int)party);
        var hurried = items.OrderByDescending(id => Taste.Of(id) * Math.Exp(0.3 * Families.Normal(random))).Index();
        return hint switch
        {
            Hint.Stars => move with { Tiers = [.. hurried.GroupBy(ranked => 5 * ranked.Index / items.Count, ranked => ranked.Item).Select(tier => tier.ToList())] },
            Hint.Ranking => move with { Tiers = [.. items.GroupBy(Taste.Of).OrderByDescending(tier => tier.Key).Select(tier => tier.ToList())] },
            Hint.Amounts => move with { Amounts = [.. items.Select(id => new ItemAmount(id, Taste.Of(id)))] },
            _ => move with { Skip = true },
        };
    }

    private bool Weigh(Bundle side, Bundle rest)
    {
        weighed.UnionWith([(side, rest), (rest, side)]);
        return tastes.IsEnough(party, side, rest);
    }

    private Preferred Compare(Bundle bundle, Bundle rest) => (Weigh(bundle, rest), Weigh(rest, bundle)) switch
    {
        (true, true) => Preferred.Equal,
        (true, false) => Preferred.Bundle,
        _ => Preferred.Rest,
    };

    private TradeVerdict Judge(Prompt trade) => (Taste.Worth(trade.Bundle) - Taste.Worth((trade.Bundle - trade.Get) | trade.Give)) switch
    {
        > 0 => TradeVerdict.Better,
        0 => TradeVerdict.Same,
        _ => TradeVerdict.Worse,
    };

    private Move Respond(Move move, Prompt prompt)
    {
        if (Weigh(prompt.Rest, prompt.Proposal))
        {
            return move with { Response = Response.Accept };
        }

        var take = prompt.Undercuts.Where(side => Weigh(side, (prompt.Proposal | prompt.Rest) - side)).MaxBy(Taste.Worth);
        return take is null ? move with { Response = Response.Pass } : move with { Response = Response.Undercut, Take = [.. take] };
    }
}
